#pragma once

// The castling of Chess960 (FIDE Guidelines II). chess960.cpp describes each function.

#include <string>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// Both pieces of a castling, and where each ends. Either may end where it starts, which a Move could not say.
struct Castling {
  Piece king;
  Piece rook;
  Coordinate king_to;
  Coordinate rook_to;

  friend bool operator==(const Castling&, const Castling&) = default;
};

std::string to_vdm(const Castling& castling);
detail::Term to_term(const Castling& castling);

/// Added: the functions to which BM hands a castling over under Rules::chess960(). As a Move, and in the history, a
/// castling is the king's move onto the square of its own rook.
class Chess960 {
 public:
  static constexpr const char* vdm_class = "Chess960";

  static bool is_onto_own_rook(const BoardState& board_state, const Move& mov);
  static Castling castling_of(const Move& mov);
  static Set<Coordinate> path(Coordinate a, Coordinate b);
  static Set<Piece> castled(const BoardState& board_state, const Castling& castling);
  static bool has_room(const BoardState& board_state, const Castling& castling);
  static bool ends_in_check(const BoardState& board_state, const Castling& castling);
  static bool king_has_moved(Color color, const History& history);
  static bool has_right(Piece king, Piece rook, const History& history);
  static Set<Piece> rooks_with_a_right(const Board& board);
  static bool may_castle(const Board& board, const Move& mov);
  static Set<Move> possible_castlings(const Board& board, Piece king);
  static Board castle(const Board& board, const Move& mov);

  static bool pre_may_castle(const Board& board, const Move& mov);
  static bool pre_castle(const Board& board, const Move& mov);
  static bool post_castle(const Board& board, const Move& mov, const Board& result);
};

}  // namespace chess_spec
