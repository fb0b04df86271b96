// Seeded properties of the readers, and what the fuzzers have found.

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "fuzz/readers.hpp"
#include "helpers/positions.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

std::string in_utf16(const std::string& latin) {
  std::string bytes = "\xff\xfe";
  for (const char c : latin) bytes += {c, '\0'};
  return bytes;
}

}  // namespace

TEST_CASE("Any bytes get a verdict", "[traces]") {
  using namespace std::string_literals;
  const std::vector<std::string> scraps{
      "[Event \"a\"]", "[",   "]",    "\"",  "{",  "}", "(",   ")",  ";", "\n", "\r",   " ",    " ", "1.", "e4 ",
      "e5 ",           "d4 ", "Nf3 ", "O-O", "--", "*", "1-0", "$1", "%", "!",  "\xff", "\x1b", "…", "\\", "\0"s};
  CHECK(holds_for(fewer_if_sanitized(1500), "bytes",
                  [](const std::string& bytes) { RC_ASSERT(try_pgn(bytes) + try_san(bytes) + try_fen(bytes) == ""); }));
  CHECK(holds_for(fewer_if_sanitized(3000), "scraps of PGN", [&] {
    std::string text = "1. e4 ";
    for (const std::string& scrap :
         *rc::gen::scale(0.3, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(scraps))))
      text += scrap;
    RC_ASSERT(try_pgn(text) == "");
  }));
}

TEST_CASE("Damage to one game leaves every other its verdict", "[traces]") {
  const std::vector<std::string> games{
      "[Event \"a\"]\n[Site \"b\"]\n[Result \"1-0\"]\n\n1. e4 {best} e5 (1... c5 $1 (1... e6)) 2. Nf3 ; so\n1-0\n\n",
      "[Event \"a\"]\n[FEN \"4k3/8/8/8/8/8/4P3/4K3 w - - 0 9\"]\n\n9. e4 Kd7 1/2-1/2\n\n",
      "[Event \"Zoë\"]\n[Site \"c\"]\n\n1. f3 e5 2. g4 Qh4# 0-1\n",
      "[Event \"d\"]\n[Result \"0-0\"]\n\n{Nobody came} 0-0\n\n",
      "[Event \"e\"]\n[Site \"f\"]\n\n1. d4 {a\nb} d5 2. Ke3 *\n\n",
      "[Event \"g\"]\n[Site \"h\"]\n\n1. e4 e5 2. Sf3 Sc6 3. Lb5\n\n"};
  const std::vector<std::string> scraps{
      "",  "{", "}", "(",  ")",    "[",   "]",     "\"",   ";",      "%",
      "$", "*", "x", "\n", "\n\n", "1-0", "1. e4", "\xff", "[Event", std::string(1, '\0')};
  // Text that damage has cut loose may be reported with the next game, so warnings are left out.
  const auto verdicts = [](const std::string& text) {
    std::vector<std::string> all;
    for (const PgnGame& game : read_pgn(text)) {
      const Verdict verdict = replay(fide, game);
      all.push_back(name_of(verdict.status) + std::to_string(verdict.plies) + verdict.game.result +
                    (verdict.reached ? to_fen(*verdict.reached) : ""));
    }
    return all;
  };
  CHECK(holds_for(fewer_if_sanitized(3000), "one damaged game", [&] {
    const auto below = [](std::size_t end) { return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, end)); };
    const auto any_game = [&] { return games[below(games.size())]; };
    const std::string before = any_game();
    std::string after = any_game();
    after += any_game();
    std::string damaged = any_game();
    // A game without a marker ends only where the next is seen to start, so that one keeps its first tag.
    const std::size_t first = read_pgn(before).at(0).result.empty() ? damaged.find('\n') : 0;
    const std::size_t start = first + below(damaged.size() - first);
    const std::size_t length = *rc::gen::element<std::size_t>(0, 1, 2, 10, damaged.size());
    damaged.replace(start, length, *rc::gen::elementOf(scraps));
    if (not damaged.ends_with('\n')) damaged += "\n\n";
    RC_LOG() << before << damaged << after;
    const auto all = verdicts(before + damaged + after);
    RC_ASSERT(all.size() >= 3U);
    RC_ASSERT(all.front() == verdicts(before).at(0));
    RC_ASSERT(std::vector(all.end() - 2, all.end()) == verdicts(after));
  }));
}

TEST_CASE("Layout, encoding and the size of reads never change a verdict", "[traces]") {
  CHECK(holds_for(100, "layout", [] {
    const std::string tidy =
        properties::to_pgn(fide, *properties::legal_game(), "Caf\xe9") + "[Event \"b\"]\n\n1. e4 e4 *\n";
    const std::string gap = *rc::gen::element<std::string>(" ", "\t", "\n", "  \n ", " {\xe9} ", " ;x\n");
    std::string untidy;
    for (const std::string& line : support::lines_of(tidy))
      untidy += (line.starts_with('[') ? line : support::replaced(line, " ", gap)) + '\n';
    untidy = support::replaced(untidy, "\n", *rc::gen::element<std::string>("\n", "\r\n", "\r"));
    untidy = *rc::gen::element(untidy, in_utf16(untidy), "\ufeff" + support::replaced(untidy, "\xe9", "é"));

    std::string_view rest = untidy;
    const std::size_t size = *rc::gen::element(1U, 3U, 64U);
    PgnReader reader{"", [&] { return std::exchange(rest, rest.substr(std::min(size, rest.size()))).substr(0, size); }};
    for (const PgnGame& game : read_pgn(tidy)) {
      const Verdict expected = replay(fide, game);
      const Verdict actual = replay(fide, reader.next().value());
      RC_ASSERT(actual.status == expected.status and actual.game.warnings.size() == expected.game.warnings.size());
      RC_ASSERT(actual.game.tags.at(0).value == expected.game.tags.at(0).value and actual.reached == expected.reached);
    }
    RC_ASSERT(not reader.next());
  }));
}

}  // namespace chess_spec::testing
