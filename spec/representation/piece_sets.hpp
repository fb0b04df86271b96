#pragma once

// Predicates that a set of pieces or obstacles answers from its words, without visiting each element:
//
//     exists p in set s & p.square = c and p.color = col     exists(s, square_is(c) and color_is(col))
//     exists p in set s & p.color = col and f(p)             exists(s, color_is(col) and f)
//     forall p in set s & p.color = col => f(p)              forall(s, implies(color_is(col), f))
//     {p.square | p in set s}                                image(s, square_of)
//
// piece_numbering.hpp says which word and bit stand for a piece. A Pattern's type says which fields it asks for, so
// the compiler chooses the shortest way.

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/vdm/bit_storage.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/quantifiers.hpp"
#include "chess_spec/spec/vdm/set.hpp"
#include "chess_spec/spec/vdm/set_storage.hpp"

namespace chess_spec {
namespace detail {

struct Always {
  constexpr bool operator()(const Piece& /*piece*/) const { return true; }
};

/// The fields that a piece must have, and a further test for the pieces that have them. `type` counts only if
/// ByType is true, and `color` only if ByColor is.
template <bool ByType, bool ByColor, class Test = Always>
struct Pattern {
  unsigned type = 0;
  unsigned color = 0;
  std::uint64_t squares = ~std::uint64_t{0};
  [[no_unique_address]] Test test{};
};

template <bool TypeA, bool ColorA, bool TypeB, bool ColorB>
requires(not(TypeA and TypeB) and not(ColorA and ColorB)) CHESS_SPEC_INLINE Pattern<TypeA or TypeB, ColorA or ColorB>
operator and(Pattern<TypeA, ColorA> a, Pattern<TypeB, ColorB> b) {
  return {a.type | b.type, a.color | b.color, a.squares & b.squares};
}

template <bool ByType, bool ByColor, std::predicate<Piece> Test>
CHESS_SPEC_INLINE Pattern<ByType, ByColor, Test> operator and(Pattern<ByType, ByColor> fields, Test test) {
  return {fields.type, fields.color, fields.squares, test};
}

/// `pattern => test`, kept as the pattern of a piece that would refute it.
template <class Counterexample>
struct Implication {
  Counterexample counterexample;
};

/// Offers the matching pieces of one type and colour to `stop`, until that returns true. The result says whether it
/// did.
template <class Pattern, class StopTest>
CHESS_SPEC_INLINE bool search_word(const Set<Piece>& pieces, unsigned type, unsigned color, const Pattern& pattern,
                                   StopTest& stop) {
  for (std::uint64_t rest = pieces.storage().word(2 * type + color) & pattern.squares; rest != 0; rest &= rest - 1) {
    Piece piece{static_cast<PieceType>(type),
                Numbering<Coordinate>::value(static_cast<unsigned>(std::countr_zero(rest))), static_cast<Color>(color)};
    if (pattern.test(piece) and stop(piece)) return true;
  }
  return false;
}

/// Offers all matching pieces to `stop`, in the order of the set. The six types are spelled out and not looped over, so
/// that the compiler knows the type of each piece.
template <bool ByType, bool ByColor, class Test, class StopTest>
CHESS_SPEC_INLINE bool search(const Set<Piece>& pieces, const Pattern<ByType, ByColor, Test>& pattern, StopTest stop) {
  auto of_type = [&](unsigned type) CHESS_SPEC_ALWAYS_INLINE {
    if constexpr (ByColor) {
      return search_word(pieces, type, pattern.color, pattern, stop);
    } else {
      return search_word(pieces, type, 0, pattern, stop) or search_word(pieces, type, 1, pattern, stop);
    }
  };
  if constexpr (ByType) {
    return of_type(pattern.type);
  } else {
    return of_type(0) or of_type(1) or of_type(2) or of_type(3) or of_type(4) or of_type(5);
  }
}

struct SquareOf {};
struct ObstacleOf {};

}  // namespace detail

CHESS_SPEC_INLINE detail::Pattern<true, false> type_is(PieceType type) { return {static_cast<unsigned>(type)}; }
CHESS_SPEC_INLINE detail::Pattern<false, true> color_is(Color color) { return {0, static_cast<unsigned>(color)}; }
CHESS_SPEC_INLINE detail::Pattern<false, false> square_is(Coordinate square) {
  return {0, 0, std::uint64_t{1} << detail::Numbering<Coordinate>::number(square)};
}
CHESS_SPEC_INLINE detail::Pattern<false, false> square_in(const Set<Coordinate>& squares) {
  return {0, 0, squares.storage().word(0)};
}

template <bool ByType, bool ByColor, std::predicate<Piece> Test>
CHESS_SPEC_INLINE auto implies(detail::Pattern<ByType, ByColor> fields, Test test) {
  const auto counterexample = fields and [test](Piece piece) { return not test(piece); };
  return detail::Implication<decltype(counterexample)>{counterexample};
}

/// p.square
inline constexpr detail::SquareOf square_of;
/// mk_Obstacle(p.square, p.color)
inline constexpr detail::ObstacleOf obstacle_of;

CHESS_SPEC_INLINE Set<Obstacle> image(const Set<Piece>& pieces, detail::ObstacleOf /*projection*/) {
  // Words 12 and 13 follow those of the twelve kinds of piece, and hold their union for each colour.
  return Set<Obstacle>{detail::SetStorage<Obstacle>{{pieces.storage().word(12), pieces.storage().word(13)}}};
}

template <bool ByColor>
CHESS_SPEC_INLINE bool exists(const Set<Obstacle>& obstacles, detail::Pattern<false, ByColor> pattern) {
  auto [black, white] = obstacles.storage_at(pattern.squares).lanes;
  if constexpr (ByColor) {
    return ((pattern.color == 0 ? black : white) & pattern.squares) != 0;
  } else {
    return ((black | white) & pattern.squares) != 0;
  }
}

template <bool ByType, bool ByColor, class Test>
CHESS_SPEC_INLINE bool exists(const Set<Piece>& pieces, const detail::Pattern<ByType, ByColor, Test>& pattern) {
  if constexpr (not ByType and std::same_as<Test, detail::Always>) return exists(image(pieces, obstacle_of), pattern);
  return detail::search(pieces, pattern, detail::Always{});
}

template <bool ByType, bool ByColor, class Test>
CHESS_SPEC_INLINE bool exists1(const Set<Piece>& pieces, const detail::Pattern<ByType, ByColor, Test>& pattern) {
  int count = 0;
  detail::search(pieces, pattern, [&](Piece /*piece*/) {
    ++count;
    return count > 1;
  });
  return count == 1;
}

template <class Counterexample>
CHESS_SPEC_INLINE bool forall(const Set<Piece>& pieces, const detail::Implication<Counterexample>& claim) {
  return not exists(pieces, claim.counterexample);
}

template <bool ByType, bool ByColor, class Test>
CHESS_SPEC_INLINE Set<Piece> filter(const Set<Piece>& pieces, const detail::Pattern<ByType, ByColor, Test>& pattern) {
  detail::SetStorage<Piece> result;
  if constexpr (not ByType and not ByColor and std::same_as<Test, detail::Always>) {
    result.assign([&](unsigned i) { return pieces.storage().lanes[i] & pattern.squares; });
  } else {
    detail::search(pieces, pattern, [&](Piece piece) {
      result.insert(piece);
      return false;
    });
  }
  return Set<Piece>{result};
}

template <bool ByType, bool ByColor, class Test>
CHESS_SPEC_INLINE Piece iota(const Set<Piece>& pieces, const detail::Pattern<ByType, ByColor, Test>& pattern) {
  unsigned found = 0;
  int count = 0;
  detail::search(pieces, pattern, [&](Piece piece) {
    found = detail::Numbering<Piece>::number(piece);
    ++count;
    return count > 1;
  });
  if (count != 1) detail::fail_iota(count > 1);
  return detail::Numbering<Piece>::value(found);
}

template <std::predicate<Piece> Test>
CHESS_SPEC_INLINE bool exists1(const Set<Piece>& pieces, const Test& test) {
  return exists1(pieces, detail::Pattern<false, false>{} and std::cref(test));
}

template <std::predicate<Piece> Test>
CHESS_SPEC_INLINE Piece iota(const Set<Piece>& pieces, Test test) {
  return iota(pieces, detail::Pattern<false, false>{} and test);
}

/// `{a, b, ...} \ {nil}`
template <std::size_t N>
CHESS_SPEC_INLINE Set<Coordinate> without_nil(
    const OptionalCoordinate (&values)[N]) {  // NOLINT(modernize-avoid-c-arrays)
  detail::SetStorage<Coordinate> result;
  [&]<std::size_t... I>(std::index_sequence<I...> /*positions*/) CHESS_SPEC_ALWAYS_INLINE {
    ((values[I] ? result.insert(*values[I]) : void()), ...);
  }
  (std::make_index_sequence<N>{});
  return Set<Coordinate>{result};
}

CHESS_SPEC_INLINE Set<Coordinate> image(const Set<Obstacle>& obstacles, detail::SquareOf /*projection*/) {
  const auto& words = obstacles.storage().lanes;
  return Set<Coordinate>{detail::SetStorage<Coordinate>{{words[0] | words[1]}}};
}

CHESS_SPEC_INLINE Set<Coordinate> image(const Set<Piece>& pieces, detail::SquareOf projection) {
  return image(image(pieces, obstacle_of), projection);
}

/// `forall p1, p2 in set pieces & p1 <> p2 => p1.square <> p2.square`
CHESS_SPEC_INLINE bool all_differ_in(const Set<Piece>& pieces, detail::SquareOf /*projection*/) {
  detail::WordPair taken{};   // For each colour, the squares of the types so far.
  detail::WordPair shared{};  // For each colour, the squares that two types have.
  for (unsigned i = 0; i < detail::SetStorage<Piece>::lane_count; ++i) {
    shared |= taken & pieces.storage().lanes[i];
    taken |= pieces.storage().lanes[i];
  }
  return (shared[0] | shared[1] | (taken[0] & taken[1])) == 0;
}

}  // namespace chess_spec
