#pragma once

// Attacks, captures, castling rights and the conditions of the added contracts. laws.cpp describes each function.

#include "chess_spec/spec/board.hpp"  // IWYU pragma: export
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// Added: notions of the Laws that the corrections and the added contracts need.
class Laws {
 public:
  static constexpr const char* vdm_class = "Laws";

  static Set<Coordinate> attacked_squares(const BoardState& board_state, Piece piece);
  static Set<Piece> attackers(const BoardState& board_state, Coordinate square, Color color);
  static Coordinate capture_square(const BoardState& board_state, const Move& mov);
  static bool captures(const BoardState& board_state, const Move& mov);
  static int home_rank(Color color);
  static bool at_home(Piece piece);
  static bool is_castling_step(const Move& mov);
  static Set<Piece> castling_rights(const Board& board);
  static Set<Piece> castling_rights_in(Variant variant, const Board& board);

  static bool one_king_a_side(const BoardState& board_state);
  static bool no_pawn_on_an_end_rank(const BoardState& board_state);
  static bool at_most_one_piece_leaves(const BoardState& before, const BoardState& after);
  static bool is_tail_of(const History& before, const History& after);
};

}  // namespace chess_spec
