// Every contract of the model fails here once, or is listed with the reason why no input can make it.
// The implicit definitions are in implicit/definitions_test.cpp.

#include <functional>
#include <map>
#include <set>
#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

const BM bm{fide};
const PGN published{original};

/// An entry of failing_calls: a contract's name, and an expression that breaks it.
#define FAILS(contract, ...)                         \
  {                                                  \
    contract, [] { static_cast<void>(__VA_ARGS__); } \
  }

std::map<std::string, std::function<void()>> failing_calls() {
  static const Board start = BM::default_board();
  static const Game game = GM::default_game();
  static const Piece king = piece("Ke1");
  static const Piece pawn = piece("Pe2");
  // With preconditions off, a wrong argument gets as far as the postcondition.
  static const auto unguarded = [](auto call) {
    const contracts::Checking without_preconditions{{contracts::Kind::postcondition}};
    return call();
  };
  static MemoryIO io;
  return {
      FAILS("PM`inv_Coordinate", Coordinate{9, 1}),
      FAILS("PM`inv_PawnDirection", PawnDirection{0}),
      FAILS("PM`pre_rook_move_pattern", PM::rook_move_pattern(king, {})),
      FAILS("PM`pre_bishop_move_pattern", PM::bishop_move_pattern(king, {})),
      FAILS("PM`pre_queen_move_pattern", PM::queen_move_pattern(king, {})),
      FAILS("PM`pre_knight_move_pattern", PM::knight_move_pattern(king, {})),
      FAILS("PM`pre_king_move_pattern", PM::king_move_pattern(pawn, {})),
      FAILS("PM`pre_pawn_move_pattern", PM::pawn_move_pattern(king, {})),
      FAILS("PM`pre_pawn_forward_case", PM::pawn_forward_case(king, {})),
      FAILS("PM`pre_pawn_diagonal_cases", PM::pawn_diagonal_cases(king, {})),
      FAILS("PM`pre_get_pawn_direction", PM::get_pawn_direction(king)),
      FAILS("PM`measure_possible_moves_direction", PM::possible_moves_direction(king, {}, {0, 0})),
      FAILS("BM`inv_Move", Move{king, king}),
      FAILS("BM`inv_BoardState", BoardState{pieces("Ke1 ke1")}),
      FAILS("BM`pre_move", bm.move(start, move("Pe2", "e5"))),
      FAILS("BM`post_move", unguarded([] {
              return bm.move(after("e4 a5 e5 Ra6 Ke2 Rb6 Kf3 Rb5 Kg4 a4 Kg5 d5").board, move("Pe5", "d6"));
            })),
      FAILS("BM`pre_move_other", bm.move_other(start, move("Pe2", "e5"))),
      FAILS("BM`post_move_other", unguarded([] { return bm.move_other(board("Ke1 Re2 re8 ka8"), move("Re2", "a2")); })),
      FAILS("BM`pre_move_en_passant", bm.move_en_passant(start, move("Pe2", "e4"))),
      FAILS("BM`pre_move_castling", bm.move_castling(start, move("Ke1", "g1"))),
      FAILS("BM`pre_in_check", BM::in_check(pieces("ke8"), Color::white)),
      FAILS("BM`pre_puts_in_check", bm.puts_in_check(pieces("Ke1"), move("Pe2", "e4"))),
      FAILS("BM`pre_possible_moves", bm.possible_moves(start, piece("Qd4"))),
      FAILS("BM`pre_stateful_impossible_moves", bm.stateful_impossible_moves(board("Ra1"), piece("Ra1"))),
      FAILS("BM`pre_pawn_move_two", bm.pawn_move_two(start.board_state, king)),
      FAILS("BM`pre_pawn_promotion", BM::pawn_promotion(start.board_state, king)),
      FAILS("BM`pre_en_passant", bm.en_passant(start, king)),
      FAILS("BM`pre_iss_en_passant", bm.iss_en_passant(start, move("Pe2", "d3"))),
      FAILS("BM`pre_castling_possible", bm.castling_possible(start, pawn)),
      FAILS("BM`pre_castling_legal", bm.castling_legal(start, move("Pe2", "e4"))),
      FAILS("BM`pre_iss_castling", bm.iss_castling(start, move("Pe2", "e4"))),
      FAILS("BM`pre_find_piece", BM::find_piece(start.board_state, [](Piece p) { return p.type == PieceType::rook; })),
      FAILS("GM`pre_move", GM{fide}.move(game, move("pe7", "e5"))),
      FAILS("GM`post_move", unguarded([] {
              return GM{fide}.move({board("Ke1 Pa7 ke8"), Color::white}, move("Pa7", "a8"));
            })),
      FAILS("PGN`pre_string_to_move", published.string_to_move(game, "z")),
      FAILS("PGN`pre_string_to_coord", PGN::string_to_coord("i4")),
      FAILS("PGN`pre_string_to_castling", PGN::string_to_castling(game, "0-0")),
      FAILS("PGN`post_string_to_castling", unguarded([] { return PGN::string_to_castling(game, "0-0"); })),
      FAILS("PGN`pre_movetext_to_move", published.movetext_to_move("")),
      FAILS("PGN`pre_string_turn_number_trim", PGN::string_turn_number_trim("1")),
      FAILS("PGN`pre_string_remove_starts_with", PGN::string_remove_starts_with("a", "ab")),
      FAILS("PGN`pre_string_remove_all_seq", PGN::string_remove_all_seq("a", {""})),
      FAILS("Runner`pre_Runner", Runner{fide, io, ""}),
      FAILS("Chess960`pre_may_castle", Chess960::may_castle(start, move("Pe2", "e4"))),
      FAILS("Chess960`pre_castle", Chess960::castle(start, move("Ke1", "h1"))),
      FAILS("Chess960`post_castle", unguarded([] { return Chess960::castle(board("Ra1 Nb1"), move("Nb1", "h1")); })),
      FAILS("Play`pre_after", Play{fide}.after(game, move("pe7", "e5"))),
      FAILS("SetUps`pre_game_of", SetUps::game_of({pieces("Ke1")})),
  };
}

/// Only a fault in the function can break these. scripts/mutate plants such faults.
const std::map<std::string, std::string> beyond_any_input{
    {"BM`post_castling_possible", "the function chooses among two moves"},
    {"BM`measure_sets_combine_tuple_acc", "each call takes an element out of the set"},
    {"BM`measure_has_moved", "each call takes the history's tail"},
    {"BM`measure_coords_between", "each step goes towards b"},
    {"Winnable`measure_can_mate", "each call has one ply fewer"},
    {"PGN`measure_string_turn_number_trim", "each call drops a character"},
    {"PGN`measure_string_remove_all", "each call drops a character or more"},
    {"PGN`measure_string_remove_all_seq", "each call takes the list's tail"},
};

}  // namespace

TEST_CASE("Each contract fails on some input", "[spec]") {
  for (const auto& [contract, call] : failing_calls()) CHECK(violated(call) == contract.substr(contract.find('`') + 1));
}

TEST_CASE("The lists here name every contract of the model", "[spec]") {
  std::set<std::string> listed;
  for (const auto& entry : failing_calls()) listed.insert(entry.first);
  for (const auto& entry : beyond_any_input) listed.insert(entry.first);
  std::set<std::string> defined;
  for (const contracts::Site* site : model_sites()) {
    const bool is_contract = contracts::detail::contract_stated_by(site->definition) != nil;
    if (is_contract and site->module != FIDE::vdm_class) defined.insert(site->name());
  }
  CHECK(listed == defined);
}

TEST_CASE("A condition that fails because another does is blamed on the innermost clause", "[spec]") {
  const auto meaning = [](const char* contract) {
    return traces::detail::violation_in(failing_calls().at(contract)).value().meaning();
  };
  CHECK(meaning("BM`post_move_other") == "the mover is not left in check (FIDE 3.9.2)");
  CHECK(meaning("BM`pre_move_other") == meaning("BM`pre_move"));
  CHECK(meaning("BM`pre_iss_castling") == "the piece is a king");
  CHECK(meaning("BM`inv_Move") == "a move changes its square");  // no article says so
}

TEST_CASE("No two pieces share a square", "[spec]") {
  CHECK(card(pieces("Nf3 pf3")) == 2);
  CHECK(VIOLATED(BoardState{pieces("Nf3 pf3")}) == "inv_BoardState");
  CHECK(VIOLATED(BoardState{pieces("Nf3 Bf3")}) == "inv_BoardState");
  CHECK(VIOLATED(BoardState{Set<Piece>{}}) == "set1");
  CHECK(VIOLATED(BM{original}.move(after("Nf3 g5 a3 g4 f4", "", original).board, move("pg4", "f3"))) ==
        "inv_BoardState");
}

TEST_CASE("A move keeps its colour and changes its square", "[spec]") {
  CHECK(VIOLATED(Move{piece("Pe2"), piece("pe4")}) == "inv_Move");
  CHECK(VIOLATED(Move{piece("Pe7"), piece("Qe7")}) == "inv_Move");
  CHECK(VIOLATED(Move{piece("Pe7"), piece("Qe8")}) == "nothing");
}

TEST_CASE("The history grows, and each added condition refuses a wrong result", "[spec]") {
  const Board before = after("e4 e5").board;
  const Move mov = move("Ng1", "f3");
  const Board right = bm.move(before, mov);
  const auto with = [&](const Set<Piece>& state) { return Board{state, right.history}; };
  CHECK(bm.post_move(before, mov, right));
  CHECK_FALSE(BM{original}.post_move(before, mov, {right.board_state, before.history}));
  CHECK_FALSE(BM{original}.post_move(before, mov, with(before.board_state)));
  for (const Board& wrong :
       {with(right.board_state - pieces("pa7 pb7")), with(right.board_state | pieces("Qa4")),
        with((right.board_state - pieces("nb8")) | pieces("nd3")), Board{right.board_state, {mov, mov, mov}}}) {
    CHECK(BM{original}.post_move(before, mov, wrong));
    CHECK_FALSE(bm.post_move(before, mov, wrong));
  }
  const Game game{before, Color::white};
  CHECK(GM{fide}.post_move(game, mov, {{right, Color::black}, nil}));
  for (const Game& wrong :
       {game, Game{right, Color::white}, Game{with(right.board_state - pieces("ke8")), Color::black},
        Game{with((right.board_state - pieces("ra8")) | pieces("Pa8")), Color::black}}) {
    CHECK(GM{original}.post_move(game, mov, {wrong, nil}));
    CHECK_FALSE(GM{fide}.post_move(game, mov, {wrong, nil}));
  }
  CHECK_FALSE(
      BM::post_castling_possible(before, piece("Ke1"), {move("Ke1", "c1"), move("Ke1", "g1"), move("Ke1", "e2")}));
}

}  // namespace chess_spec::testing
