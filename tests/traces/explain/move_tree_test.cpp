#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "helpers.hpp"
#include "traces/explain/outputs.hpp"

namespace chess_spec::testing {

namespace {

/// Without the counts of calls, which any edit of the model changes, and the padding before them.
std::string steady(const std::string& tree) {
  std::string text;
  for (std::string line : lines_of(tree)) {
    if (line.ends_with(" call]") or line.ends_with(" calls]")) line.erase(line.rfind('['));
    text += fmt::format("{:{}}{}\n", "", line.find_first_not_of(' ') + 1, fmt::join(words_of(line), " "));
  }
  return text;
}

const TreeLine& deciding_line(const MoveTree& tree) {
  REQUIRE(std::count_if(tree.lines.begin(), tree.lines.end(), [](const TreeLine& line) { return line.decides; }) == 1);
  return *std::find_if(tree.lines.begin(), tree.lines.end(), [](const TreeLine& line) { return line.decides; });
}

}  // namespace

TEST_CASE("The call trees for every reason, under both rule sets, are those on file and fit a screen", "[long]") {
  const Shell sh;
  check_outputs_on_file("call_trees.txt", steady, [&](const std::string& arguments) {
    const std::string out = sh(fmt::format("chess-spec explain --calls {}; [ $? -le 1 ]", arguments)).out;
    check_fits_a_screen(out);
    const std::size_t tree = out.find("\n\n", out.find("a  b  c")) + 2;
    return out.substr(tree, out.find("\n\n", tree) + 1 - tree);
  });
}

TEST_CASE("The manual's call tree is the one that is printed", "[docs]") {
  const std::string text = to_text(move_tree(fide, after("Nf3 a6"), "f4"));
  CHECK_THAT(steady(read_file(source_dir + "/docs/reading-output.md")), has(steady(text.substr(0, text.find("\n\n")))));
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

TEST_CASE("A call tree is the evaluation, not a story: it changes with the rules and the checks", "[traces]") {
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

TEST_CASE("An explanation says whose move it is, and fits a narrow terminal", "[cli]") {
  const std::string out = Shell{}("COLUMNS=80 chess-spec explain --calls d4 e6 Nc3 Bb4 Ne4", 1).out;
  CHECK_THAT(out, has("h    White to move\n"));
  for (const std::string& line : lines_of(out)) CHECK(line.size() <= 80);
}

TEST_CASE("explain takes EPD, and a position that no game reaches with one note", "[cli]") {
  const Ran ran = Shell{}("chess-spec explain --fen '8/5bk1/8/2Pp4/8/1K6/8/8 w - d6 id \"x\";' cxd6", 1);
  CHECK_THAT(ran.out, has("cxd6 is illegal") and has("the bishop on f7"));
  CHECK_THAT(ran.err, has("no game reaches"));
  CHECK(lines_of(ran.err).size() == 1);
}

TEST_CASE("A long history makes a call tree no longer", "[traces]") {
  const Game game = after("e4 b6 g3 Ba6 Bg2 Nc6 Nf3 e5 " + repeated("Nc3 Nf6 Nb1 Ng8 ", 25), "", original);
  const MoveTree tree = move_tree(fide, game, "O-O", {.folded_levels = 2});
  CHECK(tree.decider == "BM`castling_legal");
  CHECK(tree.lines.size() < 200);
  check_fits_a_screen(to_text(tree));
}

TEST_CASE("Only a line that is too long is wrapped, and only at a space", "[traces]") {
  const std::string full = repeated("x", 118) + " y";
  CHECK(wrapped(full) == full + '\n');
  CHECK(wrapped(full + "z z") == repeated("x", 118) + "\n  yz z\n");
  CHECK(wrapped("  " + repeated("x", 130)) == "  " + repeated("x", 130) + '\n');
}

}  // namespace chess_spec::testing
