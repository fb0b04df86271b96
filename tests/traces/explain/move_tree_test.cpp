// How a move's call tree changes with its options. deciding_path_test.cpp has a tree for every reason.

#include "chess_spec/traces/explain/move_tree.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/move_tree_text.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"
#include "traces/explain/screen.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// Drops the counts of calls, which any edit of the model changes, and the padding before them.
std::string without_counts(const std::string& tree) {
  std::string text;
  for (std::string line : support::lines_of(tree)) {
    if (line.ends_with(" call]") or line.ends_with(" calls]")) line.erase(line.rfind('['));
    text += fmt::format("{:{}}{}\n", "", line.find_first_not_of(' ') + 1, fmt::join(support::words_of(line), " "));
  }
  return text;
}

const TreeLine& deciding_line(const MoveTree& tree) {
  REQUIRE(std::count_if(tree.lines.begin(), tree.lines.end(), [](const TreeLine& line) { return line.decides; }) == 1);
  return *std::find_if(tree.lines.begin(), tree.lines.end(), [](const TreeLine& line) { return line.decides; });
}

}  // namespace

TEST_CASE("The manual's call tree is the one that is printed", "[docs]") {
  const std::string text = to_text(move_tree(fide, after("Nf3 a6"), "f4"));
  CHECK_THAT(without_counts(support::read_file(source_dir + "/docs/reading-output.md")),
             has(without_counts(text.substr(0, text.find("\n\n")))));
}

TEST_CASE("Whatever a piece is asked to do, the call that decides agrees with the Laws' verdict", "[traces]") {
  const Game game = after("", "r3k3/1P6/8/3pP3/1b6/8/3N4/R3K2R w KQq d6 0 2");
  for (const char* text : {"b7b8", "b7a8q", "b7c8q", "e5d6", "e5f6", "e5e7", "d2f3", "a1e1", "a1f1", "a1a8", "h1g2",
                           "e1e2", "e1e1", "Kg1", "O-O", "O-O-O", "b4a5", "c3c4"}) {
    INFO(text);
    const MoveTree tree = move_tree(fide, game, text);
    const Explanation why = explain(fide, game, text);
    CHECK(tree.failed.has_value() == (why.status != Status::ok));
    CHECK(deciding_line(tree).text.starts_with(tree.decider + '('));
    // The model meets these four in a condition, or while it reads the text.
    const bool elsewhere = in_elems(std::string{text}, std::vector<std::string>{"e1e1", "Kg1", "b4a5", "c3c4"});
    CHECK((tree.decider == why.ruling.value().function) != elsewhere);
  }
}

TEST_CASE("A call tree changes with the rules and the checks", "[traces]") {
  const Game game = after("Nf3 a6");
  CHECK(deciding_line(move_tree(fide, game, "f4")).text == "BM`pawn_move_two(state, Pf2) = {}");
  CHECK(deciding_line(move_tree(fide, game, "f4")).note == "<- decides; published: {Pf2>Pf4}");
  const MoveTree uncorrected = move_tree(fide.without(Correction::pawn_jump), game, "f4");
  CHECK(deciding_line(uncorrected).text == "BM`pawn_move_two(state, Pf2) = {Pf2>Pf4}");
  CHECK(deciding_line(uncorrected).note == "<- decides; corrected: {}");
  CHECK(move_tree(fide, game, "--").lines.empty());

  const contracts::Checking unchecked{contracts::Level::off()};
  const MoveTree tree = move_tree(fide, game, "f4", {.depth = 3});
  CHECK(tree.lines.at(0).text == "GM`pre_move(game, Pf2>Pf4) = false");
  CHECK_THAT(to_text(tree), not has("pre_possible_moves"));
}

TEST_CASE("Each --depth opens more, and --width 0 gives VDM notation", "[cli]") {
  const Shell sh;
  const auto out = [&](const std::string& options) {
    return sh("chess-spec explain " + options + " Nf3 a6 f4", 1).out;
  };
  CHECK(out("--calls") == out("--depth 1"));
  CHECK_THAT(out("--calls"), not has("pre_pawn_move_two") and not has("holds: "));
  CHECK_THAT(out("--depth 2"), has("BM`pre_pawn_move_two(state, Pf2) = true") and not has("BM`coords_between"));
  CHECK_THAT(out("--depth 3"), has("BM`coords_between(@f2, @f4) = {@f3}"));
  CHECK_THAT(out("--depth 1000"), has("<- decides") and not has(" calls]"));
  const std::string jump =
      "mk_BM`Move(mk_PM`Piece(<pawn>, mk_PM`Coordinate(6, 2), <white>), mk_PM`Piece(<pawn>, mk_PM`Coordinate(6, 4), "
      "<white>))";
  CHECK_THAT(out("--calls --width 0"),
             has("\nGM`move(mk_GM`Game(mk_BM`Board({mk_PM`Piece(") and has("published: {" + jump + '}'));
  CHECK_THAT(sh("chess-spec explain --calls --width 20 e4 e5 Qh5").out, has("(board, Qd1) = {Qd1>Qh5,+3 more}"));
}

TEST_CASE("A long history makes a call tree no longer", "[traces]") {
  const Game game = after("e4 b6 g3 Ba6 Bg2 Nc6 Nf3 e5 " + repeated("Nc3 Nf6 Nb1 Ng8 ", 25), "", original);
  const MoveTree tree = move_tree(fide, game, "O-O", {.folded_levels = 2});
  CHECK(tree.decider == "BM`castling_legal");
  CHECK(tree.lines.size() < 200);
  check_fits_a_screen(to_text(tree));
}

TEST_CASE("A short call tree leaves out the functions that are marked as unlisted", "[traces]") {
  const Game game = after("");
  CHECK_THAT(to_text(move_tree(fide, game, "Nf3")), not has("PM`pieces_to_obstacles") and not has("PM`opposite_color"));
  CHECK_THAT(to_text(move_tree(fide, game, "Nf3", {.depth = 2})),
             has("PM`pieces_to_obstacles") and has("PM`opposite_color"));
}

}  // namespace chess_spec::testing
