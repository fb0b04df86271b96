// Comparisons with the real VDMJ. They need Java, and the path of a checkout of vdm-vscode in CHESS_SPEC_ORIGINAL.

#include <cstddef>
#include <cstdlib>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "catch.hpp"
#include "chess_spec/crosscheck/original/source/definitions.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/edits.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/explain/move_tree_text.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

bool has_the_original() {
  const bool found = std::getenv("CHESS_SPEC_ORIGINAL") != nullptr;
  if (not found) skip("CHESS_SPEC_ORIGINAL does not name a checkout of vdm-vscode");
  return found and not lacks("java");
}

}  // namespace

TEST_CASE("The model agrees with the original on the real VDMJ", "[live]") {
  if (not has_the_original()) return;
  const Shell sh;
  const Ran live = sh(
      R"(chess-spec crosscheck original "$CHESS_SPEC_ORIGINAL" $traces/games/opera.pgn --seed 1 --time 30 --record r)");
  CHECK_THAT(live.out, has("of 58 of the 58") and has("No disagreement"));
  CHECK(support::lines_of(live.out + live.err).size() <= 15);
  sh("chess-spec crosscheck recorded r");
}

TEST_CASE("Each call of a tree at --width 0 pastes into VDMJ, and gives the result that the tree shows", "[live]") {
  if (not has_the_original()) return;
  const char* root = std::getenv("CHESS_SPEC_ORIGINAL");
  crosscheck::Vdmj vdmj{crosscheck::locate_model(root), crosscheck::locate_jars(root), 60};
  const Game game = after("d5", "4k3/1P1p4/8/4P3/8/8/8/4K2R b K - 0 1");
  std::set<std::string> pasted;
  for (const char* text : {"b8=Q", "exd6", "O-O", "Rg2", "Nf3"}) {
    for (const TreeLine& line : move_tree(original, game, text, {.depth = 4, .width = 0}).lines) {
      const std::string function = line.text.substr(0, line.text.find_first_of("(["));
      const std::size_t call_end = line.text.find(") = ");
      if (call_end == std::string::npos or not vdmj.edition().definitions.contains(function)) continue;
      if (pasted.contains(function)) continue;
      pasted.insert(function);
      // "call(arguments) = result" is a comparison in VDM.
      const crosscheck::Vdmj::Output output = vdmj.paste(line.text);
      const auto* error = std::get_if<crosscheck::VdmjError>(&output);
      CAPTURE(line.text);
      CHECK((error != nullptr ? error->message : std::get<std::string>(output)) == "true");
    }
  }
  for (const char* function : {"GM`move", "BM`pre_find_piece", "BM`pre_move", "BM`inv_Move", "BM`sets_combine_tuple"})
    CHECK(pasted.contains(function));
}

TEST_CASE("A refactoring passes, and a fault is shrunk and shown first", "[live]") {
  if (not has_the_original()) return;
  const Shell sh;
  sh(R"(cp -r "$CHESS_SPEC_ORIGINAL/resources/examples/VDM++/ChessPP" m && chmod -R u+w m)");
  std::string board = support::read_file(std::string{std::getenv("CHESS_SPEC_ORIGINAL")} +
                                         "/resources/examples/VDM++/ChessPP/Board.vdmpp");
  for (const crosscheck::Definition& definition : crosscheck::definitions_of(board)) {
    if (definition.name() != "has_moved") continue;
    board = crosscheck::edited(
        board, {{definition.tokens.front().offset, definition.end,
                 "has_moved(p: PM`Piece, h: History) moved: bool == exists m in set elems h & m.to_ = p;"}});
  }
  sh.write("m/Board.vdmpp", board);
  const std::string command = R"(chess-spec crosscheck original "$CHESS_SPEC_ORIGINAL" --model m --seed 1 --time 5)";
  CHECK_THAT(sh(command).out, has("Changed: BM`has_moved (asked ") and has("No disagreement"));
  sh.write("m/Board.vdmpp", support::replaced(board, "elems h & m.to_ = p", "elems h & m.from = p"));
  const auto lines = support::lines_of(sh(command + " --fail-fast", 1).out);
  CHECK(lines.at(0).starts_with("In your model, BM`has_moved should give "));
  // The call is shrunk to a piece and a history of one move.
  const auto is_shrunk_call = [](const std::string& line) {
    return line.starts_with("  BM`has_moved(") and line.size() == std::string{"  BM`has_moved(Ke1, [Ke1>Ke2])"}.size();
  };
  CHECK(exists(lines, is_shrunk_call));
}

TEST_CASE("The corrected VDM++ agrees with the corrected C++, and not with the original", "[live]") {
  if (not has_the_original()) return;
  const Shell sh;
  const std::string advice =
      support::lines_of(sh(R"(chess-spec errata --apply "$CHESS_SPEC_ORIGINAL" --to out)").out).back();
  CHECK_THAT(sh(advice + " --seed 1 --time 20 --record r").out, has("Added in the VDM++") and has("No disagreement"));
  sh("chess-spec crosscheck recorded r");
  CHECK_THAT(sh("chess-spec crosscheck original out --seed 1 --fail-fast", 1).out,
             has("is that of --rules original --with"));
}

TEST_CASE("A student's own correction is judged by its answers", "[live]") {
  if (not has_the_original()) return;
  const Shell sh;
  sh(R"(chess-spec errata --apply "$CHESS_SPEC_ORIGINAL" --to out pawn-jump && )"
     "sed -i 's/not pieces_between(mk_(pawn.square, m.to_.square), pieces)/Mine`has_room(pawn, pieces)/' "
     "out/Board.vdmpp");
  sh.write("out/Mine.vdmpp",
           "class Mine functions has_room(p: PM`Piece, s: BM`BoardState) free: bool ==\n"
           "forall q in set s & q.square <> mk_PM`Coordinate(p.square.x, p.square.y + PM`get_pawn_direction(p))\n"
           "end Mine\n");
  const std::string command = "chess-spec crosscheck original out --with pawn-jump --seed 1 --time 10 --fail-fast";
  CHECK_THAT(sh(command).out, has("Mine`has_room") and has("No disagreement"));
  CHECK_THAT(sh("sed -i 's/PM`get_pawn_direction(p)/1/' out/Mine.vdmpp && " + command, 1).out, has("DISAGREEMENT"));
}

TEST_CASE("A model that also wants b1 safe fails however short the run, and the same each time", "[live]") {
  if (not has_the_original()) return;
  const Shell sh;
  sh(R"(chess-spec errata --apply "$CHESS_SPEC_ORIGINAL" --to out castling-attacks)");
  const std::string command = "chess-spec crosscheck original out --with castling-attacks --seed 1 --time 0.1";
  CHECK_THAT(sh(command + " --calls 19 --format json", 1).out, has(R"("status":"undecided")"));
  sh("sed -i 's/{3, 4, 5}/{2, 3, 4, 5}/' out/Board.vdmpp");
  const std::string report = sh(command + " --fail-fast --format json", 1).out;
  CHECK_THAT(report, has(R"("status":"disagreement")") and has("It attacks b") and not has("No game has"));
  CHECK(sh(command + " --fail-fast --format json", 1).out == report);
}

}  // namespace chess_spec::testing
