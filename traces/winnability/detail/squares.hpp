#pragma once

// Sets of squares, and where a piece gets by a single step. The searches ask this millions of times, so the steps come
// from tables, which are filled once by asking the model.

#include <algorithm>
#include <array>
#include <cstdlib>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {

using Squares = Set<Coordinate>;

/// A value for each side.
template <class T>
struct BySide {
  T& operator[](Color color) { return values[static_cast<std::size_t>(color)]; }
  const T& operator[](Color color) const { return values[static_cast<std::size_t>(color)]; }

  std::array<T, 2> values{};
};

/// Where the side's pieces of this type stand. A set of pieces keeps a word of 64 bits for each type and colour, in the
/// order of spec/representation/piece_numbering.hpp, and that word is a set of squares as it is.
inline Squares squares_of(const Set<Piece>& pieces, Color color, PieceType type) {
  return Squares{{{pieces.storage().word(2 * static_cast<unsigned>(type) + static_cast<unsigned>(color))}}};
}
/// Where any of the side's pieces stand. A set of obstacles keeps a word for each colour.
inline Squares squares_of(const Set<Piece>& pieces, Color color) {
  return Squares{{{image(pieces, obstacle_of).storage().word(static_cast<unsigned>(color))}}};
}
inline Coordinate king_square(const Set<Piece>& pieces, Color color) {
  return *squares_of(pieces, color, PieceType::king).begin();
}

inline bool overlap(const Squares& a, const Squares& b) { return not(a & b).empty(); }
inline bool is_slider(PieceType type) {
  return type == PieceType::bishop or type == PieceType::rook or type == PieceType::queen;
}
/// 0 for a dark square, and 1 for a light one.
inline int shade_of(Coordinate square) { return (square.x + square.y) % 2; }
/// How many steps a king needs from one square to the other.
inline int steps_apart(Coordinate a, Coordinate b) { return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y)); }

/// What the piece attacks on a full board, where nothing can come between: a slider's first step along each line.
Squares contact_attacks(Piece piece);
/// What a piece of this type and colour attacks on a full board, from any of the squares.
Squares contact_attacks(PieceType type, Color color, const Squares& squares);
/// What the piece attacks or defends, if only the given squares are occupied.
Squares attacks_among(Piece piece, const Squares& occupied);
/// Where pawns on these squares get by one step ahead, if nothing is in the way.
Squares pawn_steps(Color color, const Squares& squares);
/// The rank on which this side's pawns promote.
Squares last_rank(Color color);

}  // namespace chess_spec::traces::detail
