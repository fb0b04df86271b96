#pragma once

// Making a move and finding the possible ones, from Board.vdmpp. The three sources named below describe each function.

#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece.hpp"  // IWYU pragma: export
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// VDM++ class BM: the board, the special moves, and check. A function is static if no correction reaches it.
class BM {
 public:
  static constexpr const char* vdm_class = "BM";

  explicit BM(Rules rules) : rules_{rules} {}

  // board.cpp
  static Board default_board();
  [[nodiscard]] Board move(const Board& board, const Move& mov) const;
  [[nodiscard]] Board move_other(const Board& board, const Move& mov) const;
  [[nodiscard]] Board move_en_passant(const Board& board, const Move& mov) const;
  [[nodiscard]] Board move_castling(const Board& board, const Move& mov) const;
  CHESS_SPEC_FLATTEN static bool in_check(const BoardState& board_state, Color color);
  [[nodiscard]] bool puts_in_check(const BoardState& board_state, const Move& mov) const;
  [[nodiscard]] Set<Move> possible_moves(const Board& board, Piece piece) const;
  [[nodiscard]] Set<Move> stateful_impossible_moves(const Board& board, Piece piece) const;
  [[nodiscard]] CHESS_SPEC_FLATTEN Set<Move> stateful_possible_moves(const Board& board, Piece piece) const;

  // board_special_moves.cpp
  [[nodiscard]] Set<Move> pawn_move_two(const BoardState& board_state, Piece piece) const;
  static Set<Move> pawn_promotion(const BoardState& board_state, Piece pawn);
  [[nodiscard]] Set<Move> en_passant(const Board& board, Piece piece) const;
  [[nodiscard]] bool iss_en_passant(const Board& board, const Move& mov) const;
  [[nodiscard]] Set<Move> castling_possible(const Board& board, Piece piece) const;
  [[nodiscard]] bool castling_legal(const Board& board, const Move& mov) const;
  [[nodiscard]] bool iss_castling(const Board& board, const Move& mov) const;

  // board_helpers.cpp, and below for the polymorphic ones
  static Move piece_coord_to_move(Piece piece, Coordinate coord);
  static Piece find_piece(const BoardState& board_state, const PiecePredicate& pred);
  template <class T1, class T2>
  static Set<std::pair<T1, T2>> sets_combine_tuple(const Set<T1>& s1, const Set<T2>& s2);
  template <class T1, class T2>
  static Set<std::pair<T1, T2>> sets_combine_tuple_acc(const Set<T1>& s1, const Set<T2>& s2,
                                                       const Set<std::pair<T1, T2>>& acc);
  static bool has_moved(Piece piece, const History& history);
  static std::pair<int, int> distance(Coordinate a, Coordinate b);
  static int round_step(int n);
  static Coordinate step(Coordinate a, Coordinate b);
  static Set<Coordinate> coords_between(Coordinate a, Coordinate b);
  static bool pieces_between(const std::pair<Coordinate, Coordinate>& squares, const BoardState& board_state);

  static bool inv_Move(Piece from, Piece to_);
  static bool inv_BoardState(const Set<Piece>& b);
  [[nodiscard]] bool pre_move(const Board& board, const Move& mov) const;
  [[nodiscard]] bool post_move(const Board& board, const Move& mov, const Board& result) const;
  [[nodiscard]] bool pre_move_other(const Board& board, const Move& mov) const;
  [[nodiscard]] bool post_move_other(const Board& board, const Move& mov, const Board& result) const;
  [[nodiscard]] bool pre_move_en_passant(const Board& board, const Move& mov) const;
  [[nodiscard]] bool pre_move_castling(const Board& board, const Move& mov) const;
  static bool pre_in_check(const BoardState& board_state, Color color);
  static bool pre_puts_in_check(const BoardState& board_state, const Move& mov);
  static bool pre_possible_moves(const Board& board, Piece piece);
  [[nodiscard]] bool pre_stateful_impossible_moves(const Board& board, Piece piece) const;
  static bool pre_pawn_move_two(const BoardState& board_state, Piece piece);
  static bool pre_pawn_promotion(const BoardState& board_state, Piece pawn);
  static bool pre_en_passant(const Board& board, Piece piece);
  [[nodiscard]] bool pre_iss_en_passant(const Board& board, const Move& mov) const;
  static bool pre_castling_possible(const Board& board, Piece piece);
  static bool post_castling_possible(const Board& board, Piece piece, const Set<Move>& result);
  static bool pre_castling_legal(const Board& board, const Move& mov);
  static bool pre_iss_castling(const Board& board, const Move& mov);
  static bool pre_find_piece(const BoardState& board_state, const PiecePredicate& pred);
  template <class T1, class T2>
  static int measure_sets_combine_tuple_acc(const Set<T1>& s1, const Set<T2>& s2, const Set<std::pair<T1, T2>>& acc);
  static Nat measure_has_moved(Piece piece, const History& history);
  static int measure_coords_between(Coordinate a, Coordinate b);

 private:
  Rules rules_;
};

/// BM`sets_combine_tuple. The Cartesian product.
template <class T1, class T2>
Set<std::pair<T1, T2>> BM::sets_combine_tuple(const Set<T1>& s1, const Set<T2>& s2) {
  CHESS_SPEC_DEFINE(sets_combine_tuple, s1, s2) { return sets_combine_tuple_acc<T1, T2>(s1, s2, {}); }
  CHESS_SPEC_REMEMBERED() CHESS_SPEC_UNLISTED();
}

/// BM`sets_combine_tuple_acc. Adds the product to `acc`, one element of `s1` at a time.
template <class T1, class T2>
Set<std::pair<T1, T2>> BM::sets_combine_tuple_acc(const Set<T1>& s1, const Set<T2>& s2,
                                                  const Set<std::pair<T1, T2>>& acc) {
  CHESS_SPEC_DEFINE(sets_combine_tuple_acc, s1, s2, acc) {
    CHESS_SPEC_MEASURE(measure_sets_combine_tuple_acc, s1, s2, acc);
    if (s1.empty()) return acc;
    const T1 e1 = any_in(s1);
    const auto new_acc = acc | image(s2, [&](const T2& e2) { return std::pair{e1, e2}; });
    return sets_combine_tuple_acc(s1 - Set<T1>{e1}, s2, new_acc);
  };
}
template <class T1, class T2>
int BM::measure_sets_combine_tuple_acc(const Set<T1>& s1, const Set<T2>& s2, const Set<std::pair<T1, T2>>& acc) {
  CHESS_SPEC_DEFINE(measure_sets_combine_tuple_acc, s1, s2, acc) { return card(s1); };
}

}  // namespace chess_spec
