#pragma once

// Numbers PM's types, so that their sets are words of bits. piece_types.hpp includes this once it has the types.

#include <utility>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail {

/// An enumeration, which VDM calls a union of quotes.
template <class Quote, unsigned Count>
struct QuoteNumbering {
  static constexpr unsigned count = Count;
  static constexpr unsigned number(Quote quote) { return static_cast<unsigned>(quote); }
  static constexpr Quote value(unsigned number) { return static_cast<Quote>(number); }
};
template <>
struct Numbering<PieceType> : QuoteNumbering<PieceType, 6> {};
template <>
struct Numbering<Color> : QuoteNumbering<Color, 2> {};

/// File by file: a1 is 0, a2 is 1, and h8 is 63.
template <>
struct Numbering<Coordinate> {
  static constexpr unsigned count = 64;
  static constexpr unsigned number(Coordinate c) { return static_cast<unsigned>(c.x * 8 + c.y - 9); }
  static constexpr Coordinate value(unsigned number) {
    return {Stored{}, static_cast<int>(number / 8 % 8) + 1, static_cast<int>(number % 8) + 1};
  }
};

/// A word for each colour, Black's first.
template <>
struct Numbering<Obstacle> {
  static constexpr unsigned count = 2 * 64;
  static constexpr bool placed = true;  ///< an obstacle's place is its square: see vdm/watch.hpp
  static constexpr unsigned number(Obstacle o) {
    return static_cast<unsigned>(o.color) * 64 + Numbering<Coordinate>::number(o.square);
  }
  static constexpr Obstacle value(unsigned number) {
    return {Numbering<Coordinate>::value(number % 64), static_cast<Color>(number / 64)};
  }
};

/// What a pawn becomes, and where.
template <>
struct Numbering<std::pair<PieceType, Coordinate>> {
  static constexpr unsigned count = 6 * 64;
  static constexpr unsigned number(const std::pair<PieceType, Coordinate>& pair) {
    return static_cast<unsigned>(pair.first) * 64 + Numbering<Coordinate>::number(pair.second);
  }
  static constexpr std::pair<PieceType, Coordinate> value(unsigned number) {
    return {static_cast<PieceType>(number / 64), Numbering<Coordinate>::value(number % 64)};
  }
};

/// The word 2 * type + colour holds the squares of such pieces. So a set can hold two pieces on one square, which
/// BoardState forbids.
template <>
struct Numbering<Piece> {
  static constexpr unsigned count = 12 * 64;
  static constexpr unsigned number(Piece p) {
    return static_cast<unsigned>(p.type) * 128 + Numbering<Obstacle>::number({p.square, p.color});
  }
  static constexpr Piece value(unsigned word, unsigned bit) {
    return {static_cast<PieceType>(word / 2), Numbering<Coordinate>::value(bit), static_cast<Color>(word % 2)};
  }
  static constexpr Piece value(unsigned number) { return value(number / 64, number % 64); }
};

}  // namespace chess_spec::detail
