// With the fast board, a replay says just what it says without.

#include "chess_spec/traces/replay/detail/plain_stretch.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"
#include "chess_spec/traces/report/detail/game_report.hpp"
#include "helpers/positions.hpp"
#include "helpers/sloppy_typing.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {
namespace {

struct AllOutput {
  std::string bytes;  ///< the reports in text and in JSON, and the games that --write writes
  int plies = 0;
  int fast_plies = 0;
};

AllOutput output_for(const std::string& pgn, bool fast) {
  AllOutput output;
  for (const traces::PgnGame& game : traces::read_pgn(pgn)) {
    const traces::Verdict verdict = traces::detail::replay_steps(fide, game, {}, nil, nil, fast);
    for (const bool as_json : {false, true})
      output.bytes += traces::detail::game_report(verdict, {as_json, true, true, traces::detail::FailOn::errors, {}});
    if (verdict.status == traces::Status::ok) output.bytes += traces::to_pgn(verdict);
    output.plies += verdict.plies;
    output.fast_plies += verdict.fast_plies;
  }
  return output;
}

/// How many plies the fast board plays, once it is checked that the output is the model's.
int fast_plies_in(const std::string& movetext, const std::string& fen = "") {
  const std::string pgn = (fen.empty() ? "" : "[FEN \"" + fen + "\"]\n\n") + movetext + " *\n";
  const AllOutput fast = output_for(pgn, true);
  CHECK(fast.bytes == output_for(pgn, false).bytes);
  return fast.fast_plies;
}

}  // namespace

TEST_CASE("The fast board changes no byte of what is said of sloppy games", "[fast]") {
  int plies = 0;
  int fast_plies = 0;
  for (const Rules rules : {fide, chess960}) {
    CHECK(holds_for(fewer_if_sanitized(200), "sloppy and fast", [&] {
      const auto game =
          *rc::gen::suchThat(properties::legal_game(rules), [](const auto& g) { return not g.moves.empty(); });
      const std::string tidy = properties::to_pgn(rules, game);
      const std::string tags = tidy.substr(0, tidy.find("\n\n") + 2);
      std::vector<std::string> texts{tidy};
      for (int i = 0; i < 4; ++i) {
        const std::string typed = typed_sloppily(game.moves, properties::spelled_moves(rules, game));
        texts.push_back(tags + support::replaced(typed, "[Event \"e\"]\n\n", ""));
      }
      for (const std::string& text : texts) {
        const AllOutput fast = output_for(text, true);
        if (fast.bytes != output_for(text, false).bytes) RC_FAIL(text);
        plies += fast.plies;
        fast_plies += fast.fast_plies;
      }
    }));
  }
  // A fast board that left everything to the model would change nothing either.
  CHECK(fast_plies > plies / 3);
}

TEST_CASE("Where the fast board stops, the model has the game that it would have made", "[fast]") {
  for (const Rules rules : {fide, chess960}) {
    CHECK(holds_for(fewer_if_sanitized(200), "handing over", [&] {
      const auto game = *properties::legal_game(rules);
      std::vector<traces::Element> movetext;
      for (const std::string& san : properties::spelled_moves(rules, game))
        movetext.push_back({traces::Element::Kind::move, san});
      movetext.push_back({traces::Element::Kind::move, "?"});
      const std::vector<Game> positions = properties::positions_of(rules, game);
      RC_PRE(not Draws{rules}.drawn(positions.front()));
      const auto stretch = traces::detail::plain_stretch(rules.variant(), positions.front(), movetext);
      RC_ASSERT(stretch.reached == positions.at(stretch.end));
      RC_ASSERT(std::equal(stretch.moves.begin(), stretch.moves.end(), game.moves.begin()));
    }));
  }
}

TEST_CASE("The fast board leaves to the model all that is out of the ordinary", "[fast]") {
  CHECK(fast_plies_in("1. f3 {weak} e5 $1 2. g4 Qh4#") == 4);
  CHECK(fast_plies_in("1. e4 e5 7. Nf3 Nc6") == 4);
  CHECK(fast_plies_in("1. f3 e5 2. g4 Qh4# 3. a3") == 4);
  CHECK(fast_plies_in("1. f3 e5 2. g4 Qh4+") == 3);
  CHECK(fast_plies_in("1. e4 d5 2. ed5") == 2);
  CHECK(fast_plies_in("1. e4 e5 2. Ngf3") == 2);
  CHECK(fast_plies_in("1. e4 e5 2. Nf3 {or} (2. f4 exf4) Nc6") == 2);
  CHECK(fast_plies_in("1. e4 N f6") == 1);
  CHECK(fast_plies_in("1. e4 e5 2. Ke2 a6 3. Ke1 a5 4. Nf3 a4 5. Bc4 a3 6. O-O") == 10);

  const std::string queens = "6k1/8/8/8/4Q2Q/8/K7/7Q w - - 0 1";
  CHECK(fast_plies_in("1. Qh4e1", queens) == 1);
  CHECK(fast_plies_in("1. Q1e1", queens) == 1);
  CHECK(fast_plies_in("1. Qhe1", queens) == 0);
  CHECK(fast_plies_in("1. Qe4e1", queens) == 0);
  CHECK(fast_plies_in("1. Kg1", "4k3/8/8/8/8/8/8/4K2R w K - 0 1") == 0);
  CHECK(fast_plies_in("1. Kxd2 Kd7", "4k3/8/8/8/8/8/3r4/4K3 w - - 0 1") == 0);
  CHECK(fast_plies_in("100. Ra2 Kd7 101. Ra3", "4k3/8/8/8/8/8/8/R3K3 w - - 148 100") == 1);

  std::string shuffling;
  for (int times = 0; times < 5; ++times) shuffling += "Nf3 Nf6 Ng1 Ng8 ";
  CHECK(fast_plies_in(shuffling) == 15);
  // The same pieces stand there three times, but the first time with a right that is then lost.
  CHECK(fast_plies_in("1. e4 e5 2. Ke2 Ke7 3. Ke1 Ke8 4. Ke2 Ke7 5. Ke1 Ke8") == 10);
}

}  // namespace chess_spec::testing
