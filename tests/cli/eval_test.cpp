// The command `eval`, with arguments and as a console.

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("eval prints the value of a call, a name or a value", "[eval]") {
  const Shell sh;
  const auto value = [&](const std::string& arguments) { return sh("chess-spec eval " + arguments).out; };
  CHECK(value("'knight_move_pattern(Nh8, {Og6})' 'PM`opposite_color(<white>)'") == "{@f7}\n<black>\n");
  CHECK(value("'possible_moves(default_board(), Nb1)'") == "{Nb1>Na3,Nb1>Nc3}\n");
  CHECK(value("--moves 'Nf3 a6' 'pawn_move_two(state, Pf2)' history") == "{}\n[pa7>pa6,Ng1>Nf3]\n");
  CHECK(value("--rules original --moves 'Nf3 a6' 'pawn_move_two(state, Pf2)'") == "{Pf2>Pf4}\n");
  CHECK(value("--fen '4k3/8/8/8/8/8/8/R3K3 w - - 100 80' 'claims(game)'") == "[<fifty_moves>]\n");
  CHECK(value("--fen '4k3/8/8/8/8/8/QQQQQQQQ/QQQQK3 w - - 0 1' 'in_check(state, <black>)'") == "true\n");
  CHECK(value("'[Pe2>Pe4, pe7>pe5]' '[]' '{2, 1, 2}'") == "[Pe2>Pe4,pe7>pe5]\n[]\n{1,2}\n");
  CHECK(value("'mk_PM`Piece(<king>, mk_Coordinate(1, 1), <white>)'") == "Ka1\n");
  CHECK(value("--width 0 'step(@a1, @c3)'") == "mk_PM`Coordinate(2, 2)\n");
  CHECK(value("'find_piece(state, mk_Fits(<king>, <black>, nil))'") == "ke8\n");
  CHECK(value("--contracts off 'get_pawn_direction(Ke1)'") == "1\n");
}

TEST_CASE("eval shows a violation with its cause, and exits with 1", "[eval]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec eval 'knight_move_pattern(Bh8, {})'", 1).out,
             has("breaks pre_knight_move_pattern") and has("at spec/piece.cpp:"));
  CHECK_THAT(sh("chess-spec eval 'in_check({Ke1, Nf3, pf3}, <white>)'", 1).out, has("breaks inv_BoardState"));
  CHECK_THAT(sh("chess-spec eval --contracts off '{mk_Coordinate(9, 1)}'", 1).out, has("breaks inv_Coordinate"));
  CHECK_THAT(
      sh("chess-spec eval --contracts audit --without pawn-jump --moves 'Nf3 a6' 'possible_moves(board, Pf2)'", 1).out,
      has("breaks post_pawn_move_two") and has("extra: {Pf2>Pf4}") and has("the defect pawn-jump"));
}

TEST_CASE("eval says what is wrong with text that is no expression, and exits with 2", "[eval]") {
  const Shell sh;
  for (const auto& [text, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"knight_pattern(Nh8, {})", "did you mean knight_move_pattern?"},
           {"PM`possible_moves(board, Nb1)", "did you mean possible_moves?"},
           {"mov.from", "only in an assertion"},
           {"bord", "did you mean board?"},
           {"move(board, Pe2>Pe4)", "BM`move and GM`move"},
           {"in_check(state)", "BM`in_check: BoardState * Color -> bool"},
           {"in_check(board, <white>)", "is no BoardState; BM`in_check: BoardState * Color -> bool"},
           {"step(e4, @e6)", "is written @e4"},
           {"step(@e4 @e6)", "expected a comma or ), but found '@e6'\n  step(@e4 @e6)\n           ^^^"},
           {"state[-Ne4]", "is not there"},
           {"a\x1b[2J", "has no meaning here"},
           {std::string(500, '{'), "nest 300 deep"}}) {
    const Ran ran = sh("chess-spec eval '" + text + "'", 2);
    CHECK_THAT(ran.err, has(complaint) and not has("\x1b"));
    CHECK(ran.out.empty());
  }
}

TEST_CASE("eval lists the functions, and describes one with its conditions", "[eval]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec eval --help").out, has("--list"));
  CHECK_THAT(sh("chess-spec eval --list").out,
             has("\nBM`pre_move: Board * Move -> bool\n") and has("\nDraws`ending: Game -> [Ending]\n"));
  CHECK_THAT(sh("chess-spec eval possible_moves").out, has("possible_moves(board, piece) at spec/board.cpp:") and
                                                           has("BM`pre_possible_moves: ") and
                                                           has("FIDE`post_possible_moves: ") and not has("stateful"));
}

TEST_CASE("The console plays moves and takes them back, and a mistake costs only its line", "[eval]") {
  const Shell sh;
  sh.write("lines", "e5\nKe5\nhistory\nfoo\nNf3 Nf3\n\nundo\nundo\nundo\n1. d4 d5\nprint history\nquit\ngame\n");
  const Ran ran = sh("chess-spec eval --moves e4 <lines", 2);
  CHECK_THAT(ran.out,
             has("White to move\nKe5 is illegal") and has("\n[pe7>pe5,Pe2>Pe4]\n") and has("No move of this line"));
  CHECK(ran.out.ends_with("\n[pd7>pd5,Pd2>Pd4]\n"));
  CHECK_THAT(ran.err, has("line 4: nothing is called 'foo'") and has("line 9: there is no move to take back"));
}

TEST_CASE("The console tells an expression from moves, and goes on after a violation", "[eval]") {
  const Shell sh;
  sh.write("lines", "1 + 1\nNg1 in set state\nhd history\nNf3\n--note\nturn\n");
  const std::string out = sh("chess-spec eval <lines", 1).out;
  CHECK(out.starts_with("2\ntrue\nhd history meets a run-time error"));
  CHECK(out.ends_with("\n<black>\n"));
}

TEST_CASE("eval stops where it cannot write or read, as the other commands do", "[eval]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec eval 1 >/dev/full", 2).err, has("cannot write standard output"));
  CHECK_THAT(sh("echo 1 | chess-spec eval >/dev/full", 2).err, has("cannot write standard output"));
  CHECK_THAT(sh("chess-spec eval </", 2).err, has("cannot read standard input"));
  CHECK(sh("timeout 60 chess-spec eval < <(yes 1) | head -1").out == "1\n");
}

TEST_CASE("Each line of a call tree can be typed back in, and gives the same line", "[eval]") {
  const Shell sh;
  const std::string eval = "chess-spec eval --width 999 --moves 'e4 a6 e5 d5' ";
  // This drops the bars and the counts, and keeps each call once. A lambda cannot be typed back in.
  const std::string only_calls =
      " | sed -E 's/^(\\| )*//; s/  \\[.* below\\]$//' | grep -E '^[A-Za-z]+`' | grep -v lambda | sort -u";
  sh(eval + "--depth 4 'GM`move(game, string_to_move(game, \"exd6\"))' 'move_to_san(game, Pe5>Pd6)'" + only_calls +
     " >tree");
  CHECK(support::lines_of(sh.read("tree")).size() > 50);
  const std::string lines_not_given_back = sh(eval + "--depth 1 <tree" + only_calls + " | comm -13 - tree").out;
  CHECK(lines_not_given_back.empty());
}

}  // namespace chess_spec::testing
