// Every word of a game is played, or is a number, a result or an annotation, or a warning or an error names it.

#include <rapidcheck.h>

#include <cstddef>
#include <string>

#include "catch.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"
#include "seeded.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("The parts of a move are joined, and moves that run together are taken apart", "[traces]") {
  check_read_as("1. N f3 d5 2. N\nc3 *", "Nf3 d5 Nc3", "[split-move]");
  check_read_as("1. e4 d5 2. e x d5 Q xd5 *", "e4 d5 exd5 Qxd5", "[split-move]");
  check_read_as("1. e4 f6 2. Qh5 + g6 *", "e4 f6 Qh5 g6", "[split-move]");
  check_read_as("1. f4 e6 N f3 *", "f4 e6 Nf3", "[split-move]");
  check_read_as("1. e4 N e5 N 2. f3 *", "e4 e5 f3", "[evaluation-sign]");
  check_read_as("1.e4 e52.Nf3Nc6 3.Bc41/2-1/2", "e4 e5 Nf3 Nc6 Bc4", "[run-together]");
  check_read_as("1.e4 f6 2.Qh5+g61-0", "e4 f6 Qh5 g6", "[run-together]");
  for (const std::string sign : {"##", "+#"})
    check_read_as("1. f3 e5 2. g4 Qh4" + sign + " 0-1", "f3 e5 g4 Qh4", "[check-sign]");
  check_digests({{"1. e4 e5 2. N {a} f3 *", "malformed 2"}, {"1. e4 (1. d4 N f6) e5 *", "ok 2 [prose-in-variation]"}});
  CHECK_THAT(verdict_of("1. d4 N f6 *").error.value().message, has("could be Nf6 or a novelty sign and f6"));
}

TEST_CASE("Only the markup or the label is left out of a line", "[traces]") {
  for (const std::string prefix : {"[pgn]", "[PGN height=400] ", "```pgn ", "<pre>", "> ", "Game 1: ", "Look at "}) {
    check_read_as(prefix + "1. e4 e5\n2. Nf3 *", "e4 e5 Nf3", "[text-above-tags]");
    check_digests({{prefix + "[FEN \"4k3/8/8/8/8/8/4P3/4K3 w - - 0 1\"]\n1. Kd1 *", "ok 1 [text-above-tags]"}});
  }
  check_read_as("[Event \"a\"]\n\nMoves: 1. e4 e5 *", "e4 e5", "[text-among-tags]");
  check_read_as("1. e4<br>e5 *", "e4 e5", "[markup]");
  check_read_as("1. e4 e5[/pgn] Any ideas?", "e4 e5", "[markup] [missing-result] [trailing-text]");
  check_digests({{"1. e4 * or [pgn]1. d4 d5 *", "ok 1 [trailing-text]; ok 2"},
                 {"Ruy Lopez: 1. e4 e5 2. Nf3 Nc6\n[Event \"a\"]\n1. d4 *", "ok 1 [text-above-tags]"},
                 {"[Code \"a=b\"]\n1. d4 *", "ok 1"}});
}

TEST_CASE("A result in decimals or after a penalty ends the game", "[traces]") {
  for (const std::string result : {"0,5-0,5", "0,5 - 0,5", "0.5:0.5"})
    CHECK(verdict_of("1. e4 " + result).game.result == "1/2-1/2");
  CHECK(verdict_of("1. e4 0.0-1.0").game.result == "0-1");
  for (const std::string result : {"1/2-0", "0-0.5", "0-0,5", "0 - 1/2"})
    check_digests({{("1. e4 " + result).append(next_game), "ok 1 [penalty]; ok 1"}});
}

TEST_CASE("A warning is a finding if it puts the result or the moves in doubt", "[traces]") {
  CHECK(findings_in("[Result \"0-1\"] 1. e4 1-0") == "result-contradicts-tag");
  CHECK(findings_in("1. e4 1-0 0-1") == "repeated-result");
  CHECK(findings_in("1. e4 {a) e5 2. d4 {b} *") == "swallowed-moves");
  CHECK(findings_in("1. e4 * and then e5 Nf3 came") == "trailing-text");
  CHECK(findings_in("f3 " + repeated("+= ", 2 * limits::warnings) + "e5 g4 Qh4 1-0") == "result-contradicts-board");
  CHECK(findings_in("My game\n1. e2-e4 e5+ 3. Ngf3 1-0 1-0").empty());
  CHECK_THAT(verdict_of(repeated("Nf3 Nf6 Ng1 Ng8 ", 4) + "e4 *").game.warnings.at(0).message,
             has("drawn at 8... Ng8, by fivefold repetition (FIDE 9.6.1)"));
}

TEST_CASE("Whatever is put into a game, it replays the same, or is refused, or a warning quotes it", "[traces]") {
  const auto prefixes = support::words_of("[pgn] [/pgn] ``` ```pgn <pre> > PGN: Moves #12 2024 17 - 1) Game");
  const auto strays = support::words_of(
      "N B K x + # = 7 17 2024 5294 99999 12. ... foo Qz9 e9 ? ½ ep [pgn] [/pgn] ``` <br> > ) ] } , %");
  CHECK(holds_for(fewer_if_sanitized(1500), "words", [&] {
    const properties::RandomGame game = *rc::gen::resize(12, properties::legal_game());
    const std::string tidy = properties::to_pgn(fide, game, "a");
    const Verdict expected = verdict_of(tidy);
    const std::size_t moves = tidy.find("\n\n") + 2;
    std::string text = expected.game.tag("FEN") == nullptr and *rc::gen::arbitrary<bool>() ? tidy.substr(moves) : tidy;
    const std::size_t movetext_start = text.size() - (tidy.size() - moves);
    const auto from = [](std::size_t start, std::size_t end) {
      return *rc::gen::resize(100, rc::gen::inRange(start, end));
    };
    const std::size_t at = from(movetext_start, text.find_last_not_of('\n') + 1);
    std::string added;
    // The change is a prefix to a line, a stray word, a space put anywhere, or a space taken out.
    switch (from(0, 4)) {
      case 0: {
        const std::size_t line = text.rfind('\n', from(0, text.size()));
        added = *rc::gen::elementOf(prefixes);
        text.insert(line == std::string::npos ? 0 : line + 1, added + ' ');
        break;
      }
      case 1:
        added = *rc::gen::elementOf(strays);
        text.insert(text.find_first_of(" \n", at), ' ' + added);
        break;
      case 2: text.insert(at, " "); break;
      default: text.erase(text.find_first_of(" \n", at), 1);
    }
    RC_LOG() << text;
    bool accounted = false;
    const auto games = read_pgn(text);
    for (const PgnGame& read : games) {
      const Verdict verdict = replay(fide, read);
      // Where only a space has changed, there is no new word to quote, so a finding is needed.
      const auto quotes_it = [&](const Warning& warning) {
        return added.empty() ? warning.finding : warning.message.find(added) != std::string::npos;
      };
      accounted = accounted or verdict.status != Status::ok or verdict.reached == expected.reached or
                  exists(verdict.game.warnings, quotes_it);
      // A stray word that is no move may be left out, but never with a move of the game.
      if (games.size() == 1 and verdict.status == Status::ok and added.size() > 1 and not verdict.game.has_findings())
        RC_ASSERT(verdict.reached == expected.reached);
    }
    RC_ASSERT(accounted);
  }));
}

}  // namespace chess_spec::testing
