#pragma once

// Numbers the moves, so that a set of moves is words of bits. board_types.hpp includes this once it has the types.

#include <array>
#include <utility>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail {

/// A move's number has two digits: the piece before, and the piece after.
template <>
struct Numbering<Move> {
  static constexpr unsigned base = 1024;  ///< the first power of two above the number of pieces
  static constexpr unsigned count = base * base;
  static constexpr unsigned number(const Move& mov) {
    return Numbering<Piece>::number(mov.from) * base + Numbering<Piece>::number(mov.to_);
  }
  static constexpr Move value(unsigned number) { return {Stored{}, pieces[number / base], pieces[number % base]}; }

  /// Every piece, by its number. A piece that is copied whole from here can be read again at once, while one that is
  /// written field by field stalls the processor.
  static constexpr auto pieces = []<unsigned... Numbers>(std::integer_sequence<unsigned, Numbers...> /*all*/) {
    return std::array<Piece, sizeof...(Numbers)>{Numbering<Piece>::value(Numbers)...};
  }
  (std::make_integer_sequence<unsigned, Numbering<Piece>::count>{});
};

}  // namespace chess_spec::detail
