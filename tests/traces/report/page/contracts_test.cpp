// Tests how the replay page tells why a move failed, in headless Chromium: the clause, the contracts and the call tree.

#include <cstddef>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "helpers/browser.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// The lines of the call tree that are not folded away, as the terminal has them but for the spaces.
std::vector<std::string> unfolded_lines(Browser& page) {
  return page.value_of(R"js([...document.querySelectorAll('#tree .call')]
        .filter((line) => !(line.matches('summary') ? line.parentElement.parentElement : line).closest('details:not([open])'))
        .map((line) => line.textContent.replace('←', '<-').trim()))js");
}

}  // namespace

TEST_CASE("The replay page has the terminal's call tree, foldable, and the clause that failed", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh.write("a.pgn",
           "1. d4 e6 2. Nc3 Bb4 3. Ne4 *\n\n1. e4 (1. Nf3 g5 2. a3 g4 3. f4 gxf3 4. e4) e5 *\n\n"
           "1. f4 e5 2. fxe5 f6 3. exf6 Kf7 4. fxg7 Kxg7 5. e3 Kf7 6. Be2 a6 7. Nh3 a5 8. O-O Kg7 *");
  sh("chess-spec replay --rules original --html page.html a.pgn", 3);
  Browser page{sh, "page.html"};
  const MoveTree tree = move_tree(original, after("d4 e6 Nc3 Bb4"), "Ne4");
  const auto shown = unfolded_lines(page);
  REQUIRE(shown.size() == tree.lines.size());
  for (std::size_t i = 0; i < shown.size(); ++i)
    CHECK_THAT(shown[i], has(tree.lines[i].text) and has(tree.lines[i].note));
  CHECK_THAT(page.text_of("#clause"),
             has("pre_move fails") and has(tree.failed.value().words) and has("spec/game.cpp:"));
  CHECK_THAT(page.text_of("#clause"), has("pre_find_piece"));
  CHECK(page.texts_of("#contracts .bad code") == "GM`pre_move");
  CHECK(page.fits_a_phone());

  page.focus("#tree details:not([open]) > summary");
  page.press("Enter");
  const auto unfolded = unfolded_lines(page);
  CHECK(unfolded.size() > shown.size());
  page.press("f ArrowRight End p");  // None of these leaves the move.
  CHECK(unfolded_lines(page) == unfolded);
  page.click("#tree summary");
  CHECK(unfolded_lines(page).size() == 1);

  page.press("n");
  CHECK(page.text_of("#caption") == "3... gxf3 is not played");
  CHECK_THAT(page.text_of("#tree .decides"), has("BM`inv_BoardState(state[-Pf4 -pg4 +pf3]) = false"));
  CHECK_THAT(page.text_of("#clause"), has("inv_BoardState fails: no two pieces share a square (FIDE 3.1)") and
                                          has("Nf3,pf3") and has("spec/board.cpp:"));

  // O-O is respelled as O-O+, which the published reader cannot take.
  page.press("n End");
  CHECK(page.text_of("#caption") == "8... Kg7");
}

TEST_CASE("In an audit the contract in the page's box is its failed row, with the terminal's values", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  struct Broken {
    std::string game;
    std::string contract;
    std::vector<std::string> values;
  };
  const std::vector<Broken> cases{
      {"1. Nf3 a6 2. f4 *", "FIDE`post_pawn_move_two", {"extra: {Pf2>Pf4}"}},
      // Three classes have a post_move.
      {"1. f3 e5 2. g4 Qh4# 0-1", "FIDE`post_move", {"extra: {qd8}", "missing: {qh4}", "mov: qd8>qh4"}},
      // The function gives no result, so its postcondition is never called.
      {"[FEN \"5k2/8/8/8/8/8/8/4K2R w K - 0 1\"]\n1. O-O+ *", "FIDE`post_string_to_move", {"key: 'O'"}},
      // The model fails before any move.
      {"\"1.e4 e5 2.Nf3\"", "FIDE`post_movetext_to_move", {R"(given: ["e5"])"}}};
  std::string files;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    sh.write(std::to_string(i), cases[i].game);
    files += ' ' + std::to_string(i);
  }
  const std::string printed =
      sh("chess-spec replay --rules original --contracts audit --html page.html" + files, 3).out;
  Browser page{sh, "page.html"};
  CHECK_THAT(page.texts_of("#contracts tr"), has("BM`pre_find_piece1unfinished"));
  for (const auto& [game, contract, values] : cases) {
    INFO(game);
    CHECK(page.text_of("#clause .bad code") == contract);
    CHECK(page.texts_of("#contracts .bad code") == contract);
    CHECK(page.text_of("#contracts .bad td:last-child") == "failed");
    CHECK_THAT(page.texts_of("#contracts tr:not(.bad) code") + '|', not has(contract + '|'));
    for (const std::string& value : values) {
      CHECK_THAT(printed, has(value));
      CHECK_THAT(page.text_of("#clause"), has(value));
    }
    page.press("n");
  }

  sh.write("a.pgn", "1. Ke2 *");
  sh("chess-spec replay --contracts off --html off.html a.pgn", 1);
  page.open("off.html");
  CHECK_THAT(page.texts_of("#contracts tr"), has("GM`pre_move1was false"));
}

}  // namespace chess_spec::testing
