// The call that decides a move, the path to it, and what is shown beside it: for every reason, and for every defect.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstddef>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "traces/explain/screen.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

// The usual paths, from the outermost call down to the caller of the call that decides.
const std::string to_possible_moves = "GM`move GM`pre_move BM`possible_moves";
const std::string to_special_moves = to_possible_moves + " BM`stateful_possible_moves";
const std::string to_castlings = to_special_moves + " BM`castling_possible";
const std::string to_forbidden_moves = to_possible_moves + " BM`stateful_impossible_moves";
const std::string to_patterns = to_possible_moves + " PM`type_based_moves";
const std::string to_pawn_pattern = to_patterns + " PM`pawn_move_pattern";
const std::string to_corrected_reader = "PGN`string_to_move SAN`san_to_move";

struct TreeCase {
  std::string fen;
  std::string moves;  ///< the tree is that of the last
  std::string path;
  std::string decider;     ///< how the line of the deciding call begins
  std::string fails;       ///< the contract or the operator that fails, if any does
  std::string shows = {};  ///< a part of some line, or of its note
  std::string also_shows = {};
};

/// The functions of the lines under which the deciding line stands.
std::string path_in(const MoveTree& tree) {
  std::vector<std::string> callers;
  for (const TreeLine& line : tree.lines) {
    callers.resize(line.level);
    if (line.decides) break;
    callers.push_back(line.text.substr(0, line.text.find('(')));
  }
  return fmt::format("{}", fmt::join(callers, " "));
}

/// `options` chooses the same rules and level for the command.
void check_tree(const TreeCase& expected, Rules rules, const std::string& options,
                contracts::Level level = contracts::Level::all()) {
  CAPTURE(options, expected.fen, expected.moves);
  const std::size_t last_start = expected.moves.rfind(' ') + 1;
  const Game game = after(expected.moves.substr(0, last_start), expected.fen, rules);
  const contracts::Checking checking{level};
  const MoveTree tree = move_tree(rules, game, expected.moves.substr(last_start));
  const auto deciding_lines = seq_filter(tree.lines, [](const TreeLine& line) { return line.decides; });
  REQUIRE(deciding_lines.size() == 1);
  CHECK_THAT(deciding_lines.front().text, has(expected.decider));
  CHECK(path_in(tree) == expected.path);
  CHECK((tree.failed ? tree.failed->contract : "") == expected.fails);
  std::string lines;
  for (const TreeLine& line : tree.lines) lines += line.text + ' ' + line.note + '\n';
  CHECK_THAT(lines, has(expected.shows) and has(expected.also_shows));

  const std::string fen_option = expected.fen.empty() ? "" : "--fen '" + expected.fen + "'";
  const std::string command = fmt::format("chess-spec explain --calls {} {} {}", options, fen_option, expected.moves);
  check_fits_a_screen(Shell{}(command + "; [ $? -le 1 ]").out);
}

}  // namespace

TEST_CASE("Under both rule sets, the same call refuses or gives a move", "[long]") {
  const std::string castling_refused = "BM`castling_legal(board, Ke1>Kg1) = false";
  const std::vector<TreeCase> cases{
      {"", "f3 e5 g4 Qh4 a3", to_forbidden_moves, "BM`puts_in_check(state, Pa2>Pa3) = true", "pre_move",
       "PM`type_based_moves(qh4, "},
      {"k7/8/1Q6/8/8/8/8/K7 b - - 0 1", "Kb8", to_forbidden_moves, "BM`puts_in_check(state, ka8>kb8) = true",
       "pre_move", "PM`type_based_moves(Qb6, "},
      {"", "Ngg3", to_patterns, "PM`knight_move_pattern(Ng1, ", "pre_move", "8 calls of PM`possible_move_direction"},
      {"", "Nf6", "GM`move", "GM`pre_move(game, ng8>nf6) = false", "pre_move", "the mover's turn"},
      {"", "exd3", to_pawn_pattern, "PM`pawn_diagonal_cases(Pe2, obstacles) = {}", "pre_move"},
      {"", "Bc4", to_patterns + " PM`bishop_move_pattern",
       "PM`possible_moves_direction(Bf1, obstacles, mk_(-1,1)) = {}", "pre_move"},
      {"", "a4 a6 Ra5", to_patterns + " PM`rook_move_pattern PM`possible_moves_direction PM`possible_moves_direction",
       "PM`possible_moves_direction(Ra3, obstacles, mk_(0,1)) = {}", "pre_move"},
      {"", "e4 e5 e5", to_pawn_pattern, "PM`pawn_forward_case(Pe4, obstacles) = {}", "pre_move"},
      {"", "Ne2", to_patterns, "PM`knight_move_pattern(Ng1, ", "pre_move", "mk_(-2,1)) = nil"},
      {"", "e4 d5 e5 a6 exd6", to_special_moves, "BM`en_passant(board, Pe5) = {}", "pre_move"},
      {"", "e4=Q", to_special_moves, "BM`pawn_promotion(state, Pe2) = {}", "pre_move"},
      {"7k/P7/8/8/8/8/8/K7 w - - 0 1", "a8", to_forbidden_moves, "BM`pawn_promotion(state, Pa7)", "pre_move"},
      {"", "e4 e5 Ke2 Ke7 Ke1 Ke8 O-O", to_special_moves, "BM`castling_possible(board, Ke1) = {}", "pre_move",
       "BM`has_moved(Ke1, history) = true"},
      {"", "e4 e5 Ke2 Ke7 O-O", to_special_moves, "BM`castling_possible(board, Ke2) = {}", "pre_move"},
      {"4k3/8/8/8/8/8/8/R3K2R w KQ - 0 1", "Rh2 Ke7 Rh1 Ke8 O-O", to_castlings, castling_refused, "pre_move",
       "BM`has_moved(Rh1, history) = true"},
      {"", "O-O", to_castlings, castling_refused, "pre_move", "BM`pieces_between(mk_(@h1,@e1), state) = true"},
      {"4k3/8/8/b7/8/8/8/4K2R w K - 0 1", "O-O", to_castlings, castling_refused, "pre_move", ", ba5) = "},
      {"", "e4 b6 g3 Ba6 Bg2 Nc6 Nf3 e5 O-O", to_castlings, castling_refused, "pre_move", ", ba6) = "},
      {"4k3/8/8/2b5/8/8/8/4K2R w K - 0 1", "O-O", to_castlings, castling_refused, "pre_move", ", bc5) = "},
      {"4k3/8/8/1b6/8/8/8/4K2R w K - 0 1", "Ke2", to_forbidden_moves, "BM`puts_in_check(state, Ke1>Ke2) = true",
       "pre_move", "PM`type_based_moves(bb5, obstacles[-Oe1 +Oe2])"},
      {"", "d4 e6 Nc3 Bb4 Ne4", to_forbidden_moves, "BM`puts_in_check(state, Nc3>Ne4) = true", "pre_move",
       "BM`in_check(state[-Nc3 +Ne4], <white>) = true", "PM`type_based_moves(bb4, "},
      {"", "d4 e6 a4 Bb4 h3", to_forbidden_moves, "BM`puts_in_check(state, Ph2>Ph3) = true", "pre_move",
       "PM`type_based_moves(bb4, "},
      {"", "Nf3", to_patterns, "PM`knight_move_pattern(Ng1, ", "", "mk_(-1,2)) = @f3", "= board[-Ng1 +Nf3]"},
      {"", "e4 a6 e5 d5 exd6", to_special_moves, "BM`en_passant(board, Pe5) = {Pe5>Pd6}", "", "[-Pe5 -pd5 +Pd6]"},
      {"", "e4 e5 Nf3 Nf6 Bc4 Bc5 O-O", to_castlings, "BM`castling_legal(board, Ke1>Kg1) = true", ""},
  };
  for (const TreeCase& expected : cases) {
    check_tree(expected, fide, "");
    check_tree(expected, original, "--rules original");
  }
}

TEST_CASE("The corrected rules' trees say what the published ones would return", "[long]") {
  const std::string to_search = to_corrected_reader + " BM`find_piece";
  const std::vector<TreeCase> cases{
      {"", "Ncd4", to_search, "BM`pre_find_piece(", "pre_find_piece", "Nb1) = nil", "Ng1) = nil"},
      {"", "d4 a6 Nf3 a5 Nd2", to_search, "BM`pre_find_piece(", "pre_find_piece", "= Nb1>Nd2", "= Nf3>Nd2"},
      {"", "g1f3q", "GM`move GM`pre_move", "BM`possible_moves(board, Ng1)", "pre_move"},
      {"", "Nf3 a6 f4", to_special_moves, "BM`pawn_move_two(state, Pf2) = {}", "pre_move", "published: {Pf2>Pf4}"},
      {"", "f3 e5 g4 Qh4", to_patterns, "PM`queen_move_pattern(qd8, ", "", "published: mk_(game,<black>)"},
      {"4k3/8/8/8/8/8/8/5K1R w - - 0 1", "O-O", to_corrected_reader, "SAN`move_of(", "pre_find_piece",
       "published: Kf1>Kg1", "Laws`is_castling_step(Kf1>Kg1) = false"},
  };
  for (const TreeCase& expected : cases) check_tree(expected, fide, "");
}

TEST_CASE("The published rules' trees lead to the defect, and say what its correction returns", "[long]") {
  const std::string to_search = "PGN`string_to_move BM`find_piece";
  const std::vector<TreeCase> cases{
      {"", "Ncd4", to_search, "BM`pre_find_piece(", "pre_find_piece"},
      {"", "d4 a6 Nf3 a5 Nd2", to_search, "BM`pre_find_piece(", "pre_find_piece", "Nb1>Nd2", "Nf3>Nd2"},
      {"", "Nf3 a6 f4", to_special_moves, "BM`pawn_move_two(state, Pf2) = {Pf2>Pf4}", "", "corrected: {}"},
      {"", "f3 e5 g4 Qh4", to_patterns, "PM`queen_move_pattern(qd8, ", "", "corrected: mk_(game[-qd8 +qh4],<black>)"},
      {"4k3/8/8/8/8/8/8/5K1R w - - 0 1", "O-O", "", "PGN`string_to_move(", "", "corrected: fails"},
      {"", "Nf3 g5 a3 g4 f4 gxf3", "GM`move BM`move BM`move_en_passant", "BM`inv_BoardState(", "inv_BoardState",
       "{Nf3,pf3}"},
      {"", "d4 e5 Be3 Bc5 dxe5 Bxe3 fxe3 a6 e4",
       to_search + " BM`pre_find_piece BM`possible_moves BM`stateful_possible_moves",
       "BM`pawn_move_two(state, Pe2) = {Pe2>Pe4}", "pre_find_piece", "corrected: {}", "{Pe3>Pe4}"},
      {"", "e4 a5 e5 Ra6 Ke2 Rb6 Kf3 Rb5 Kg4 a4 Kg5 d5 exd6", to_forbidden_moves,
       "BM`puts_in_check(state, Pe5>Pd6) = false", "", "corrected: true"},
      {"", "e4 a6 e5 a5 Ke2 a4 Ke3 a3 Ke4 d5 exd6", to_forbidden_moves, "BM`puts_in_check(state, Pe5>Pd6) = true",
       "pre_move", "corrected: false", "PM`type_based_moves(pd5, "},
      {"8/p5p1/8/5P2/7K/5q2/5k2/6r1 b - - 0 1", "g5", to_special_moves, "BM`pawn_move_two(state, pg7)", "",
       "Pf5>Pg6) = true corrected: false"},
      {"", "Nf3 d5 e4 dxe4 Bc4 e3 a3 e2 O-O", to_castlings, "BM`castling_legal(board, Ke1>Kg1) = true", "",
       "corrected: false", "BM`possible_moves(board, pe2)"},
      {"2k4r/6pp/8/2b5/8/8/8/2R1K2R w K - 0 1", "O-O", to_castlings, "BM`castling_legal(board, Ke1>Kg1) = true",
       "pre_move", "corrected: false", "BM`possible_moves(board, bc5)"},
      {"4k3/8/8/8/8/8/3p4/4K3 w - - 0 1", "Kxd2", to_patterns, "PM`king_move_pattern(Ke1, ", "",
       "corrected: mk_(game[-Ke1 -pd2 +Kd2],<remis>)"},
      {"", "e4 d5 d5", "", "PGN`string_to_move(", "", "= Pe4>Pd5", "corrected: fails"},
      {"", "f4 e5 fxe5 f6 exf6 Kf7 fxg7 Kxg7 e3 Kf7 Be2 a6 Nh3 a5 O-O+", "", "PGN`string_to_move(", "map application",
       "key: 'O'", "corrected: Ke1>Kg1"},
      {"", "NNQf3", "", "PGN`string_to_move(", "", "= Ng1>Nf3"},
      {"4k3/8/8/8/8/8/8/2K5 w - - 0 1", "O-O-O", "PGN`string_to_move PGN`string_to_castling BM`piece_coord_to_move",
       "BM`inv_Move(Kc1, Kc1) = false", "inv_Move"},
  };
  for (const TreeCase& expected : cases) check_tree(expected, original, "--rules original");
}

TEST_CASE("The level of checking changes where a tree starts, and what may fail in it", "[long]") {
  const std::string jump = "Nf3 a6 f4";
  const std::string no_double_step = "BM`pawn_move_two(state, Pf2) = {}";
  const std::string to_piece_moves = "BM`possible_moves BM`stateful_possible_moves";
  const contracts::Level audit = contracts::Level::audit();
  check_tree({"", jump, "GM`pre_move " + to_piece_moves, no_double_step, "", "FALSE: the move is among possible_moves"},
             fide, "--contracts off", contracts::Level::off());
  check_tree({"", jump, to_special_moves, no_double_step, "pre_move", "published: {Pf2>Pf4}"}, fide,
             "--contracts audit", audit);
  check_tree({"", jump, to_corrected_reader + " SAN`move_of " + to_piece_moves + " BM`pawn_move_two",
              "FIDE`post_pawn_move_two(", "post_pawn_move_two", "extra: {Pf2>Pf4}", "corrected: {}"},
             fide.without(Correction::pawn_jump), "--contracts audit --without pawn-jump", audit);
  check_tree({"", "f3 e5 g4 Qh4", "GM`move", "FIDE`post_move(", "post_move", "extra: {qd8}", "missing: {qh4}"},
             fide.without(Correction::last_move_lost), "--contracts audit --without last-move-lost", audit);
}

}  // namespace chess_spec::testing
