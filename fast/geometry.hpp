#pragma once

// Squares, and how to move all the squares of a word at once. A shift is quick only if the compiler knows how far it
// goes. That is why the loops over steps in this folder are unrolled, and the functions around them flattened.

#include <array>

#include "word.hpp"

namespace chess_spec::fast {

/// Files and ranks count from 0.
constexpr Square square_at(int file, int rank) { return 8 * rank + file; }
constexpr int file_of(Square square) { return square % 8; }
constexpr int rank_of(Square square) { return square / 8; }

constexpr Bits bit(Square square) { return Bits{1} << square; }
constexpr Bits whole_file(int file) { return Bits{0x0101010101010101} << file; }
constexpr Bits whole_rank(int rank) { return Bits{0xff} << 8 * rank; }
inline constexpr Bits all_squares = ~Bits{0};

namespace detail {

struct Step {
  int files;
  int ranks;

  [[nodiscard]] constexpr Step back() const { return {-files, -ranks}; }
  [[nodiscard]] constexpr bool is_diagonal() const { return files != 0 and ranks != 0; }
  /// What it adds to the number of a square.
  [[nodiscard]] constexpr int offset() const { return 8 * ranks + files; }
  /// The squares on which it can land without having left the board at the side.
  [[nodiscard]] constexpr Bits landings() const {
    return whole_file(0) * (files > 0 ? (0xffU << files) & 0xffU : 0xffU >> -files);
  }
};

/// Along ranks, files and diagonals. Two entries that are four apart lie on one line.
inline constexpr std::array<Step, 8> directions{{{0, 1}, {1, 1}, {1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}}};
inline constexpr std::array<Step, 8> leaps{{{1, 2}, {2, 1}, {2, -1}, {1, -2}, {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}}};

template <class Word>
Word shifted(const Word& squares, int offset) {
  return offset > 0 ? squares << offset : squares >> -offset;
}

/// The squares that one step leads to.
template <class Word>
Word stepped(const Word& squares, Step step) {
  return shifted(squares, step.offset()) & step.landings();
}

/// The squares that one step or more lead to, over empty squares and as far as the first that is not. It covers one,
/// two and then four steps at a time, which is known as a Kogge-Stone fill.
template <class Word>
[[gnu::flatten]] Word slid(Word squares, Step step, const Word& empty) {
  Word open = empty & step.landings();
#pragma GCC unroll 3
  for (int steps = 1; steps <= 4; steps *= 2) {
    squares |= open & shifted(squares, steps * step.offset());
    open &= shifted(open, steps * step.offset());
  }
  return stepped(squares, step);
}

/// Two squares of one rank, and those between them.
constexpr Bits span(Square a, Square b) { return a < b ? span(b, a) : (all_squares >> (63 - a)) & (all_squares << b); }

}  // namespace detail
}  // namespace chess_spec::fast
