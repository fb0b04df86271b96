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

template <>
struct Numbering<Move> {
  static constexpr unsigned count = 1024 * 1024;
  static constexpr unsigned number(const Move& mov) {
    return Numbering<Piece>::number(mov.from) * 1024 + Numbering<Piece>::number(mov.to_);
  }
  static constexpr Move value(unsigned number) { return {Stored{}, pieces[number / 1024], pieces[number % 1024]}; }

  /// A piece that is copied whole can be read again at once. One that is written field by field stalls the processor.
  static constexpr auto pieces = []<unsigned... Numbers>(std::integer_sequence<unsigned, Numbers...> /*all*/) {
    return std::array<Piece, sizeof...(Numbers)>{Numbering<Piece>::value(Numbers)...};
  }
  (std::make_integer_sequence<unsigned, Numbering<Piece>::count>{});
};

}  // namespace chess_spec::detail
