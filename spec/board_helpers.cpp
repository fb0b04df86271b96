// VDM++ class BM, from Board.vdmpp: the helpers. The two polymorphic ones are in board.hpp.

#include <cstdlib>
#include <utility>

#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// BM`piece_coord_to_move. The move that takes a piece to a square unchanged.
Move BM::piece_coord_to_move(Piece piece, Coordinate coord) {
  DEFINE(piece_coord_to_move, piece, coord) { return Move{piece, Piece{piece.type, coord, piece.color}}; }
  UNLISTED();
}

/// BM`find_piece. The one piece that fits.
Piece BM::find_piece(const BoardState& board_state, const PiecePredicate& pred) {
  DEFINE(find_piece, board_state, pred) {
    PRE(pre_find_piece, board_state, pred);
    return iota(board_state, pred);
  };
}
bool BM::pre_find_piece(const BoardState& board_state, const PiecePredicate& pred) {
  DEFINE(pre_find_piece, board_state, pred) {
    return LAW("FIDE C.10", "exactly one piece fits", exists1(board_state, pred));
  };
}

/// BM`has_moved. Whether some move brought such a piece to its square (FIDE 3.8.2.1).
bool BM::has_moved(Piece piece, const History& history) {
  DEFINE_TAIL_RECURSIVE(has_moved, piece, history) {
    TAIL_MEASURE(measure_has_moved, piece, history);
    if (history.empty()) return false;
    if (hd(history).to_ == piece) return true;
    return TAIL_CALL(has_moved, piece, tl(history));
  }
  AUDIT(FIDE::post_has_moved) REMEMBERED();
}
Nat BM::measure_has_moved(Piece piece, const History& history) {
  DEFINE(measure_has_moved, piece, history) { return len(history); };
}

/// BM`distance. Files and ranks from a to b, with their signs.
std::pair<int, int> BM::distance(Coordinate a, Coordinate b) {
  DEFINE(distance, a, b) { return {b.x - a.x, b.y - a.y}; }
  UNLISTED();
}

/// BM`round_step. The sign of n.
int BM::round_step(int n) {
  DEFINE(round_step, n) { return n > 1 ? 1 : n < -1 ? -1 : n; };
}

/// BM`step. The neighbour of a that lies towards b.
Coordinate BM::step(Coordinate a, Coordinate b) {
  DEFINE(step, a, b) {
    const auto d = distance(a, b);
    return Coordinate{a.x + round_step(d.first), a.y + round_step(d.second)};
  };
}

/// BM`coords_between. On a rank or file, the squares strictly between. On a diagonal it includes b, but no rule
/// asks about a diagonal.
Set<Coordinate> BM::coords_between(Coordinate a, Coordinate b) {
  DEFINE(coords_between, a, b) {
    MEASURE(measure_coords_between, a, b);
    const auto d = distance(a, b);
    if (std::abs(d.first) + std::abs(d.second) < 2) return {};
    const Coordinate new_a = step(a, b);
    return Set{new_a} | coords_between(new_a, b);
  }
  AUDIT(FIDE::post_coords_between) REMEMBERED();
}
/// Added: the files and ranks still to go.
int BM::measure_coords_between(Coordinate a, Coordinate b) {
  DEFINE(measure_coords_between, a, b) { return std::abs(b.x - a.x) + std::abs(b.y - a.y); };
}

/// BM`pieces_between. Whether anything stands between the two squares.
bool BM::pieces_between(const std::pair<Coordinate, Coordinate>& squares, const BoardState& board_state) {
  DEFINE(pieces_between, squares, board_state) {
    return exists(board_state, square_in(coords_between(squares.first, squares.second)));
  };
}

}  // namespace chess_spec
