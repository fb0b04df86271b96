#pragma once

// Patterns such as `type_is(king) and color_is(white)`, for symbolic sets of pieces and obstacles. When the model is
// compiled for the prover, this file stands in for spec/representation/piece_sets.hpp.

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>

#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// The fields that a piece or an obstacle must have, with a bit for each value that will do.
struct Pattern {
  std::uint64_t squares = ~std::uint64_t{0};
  unsigned colors = ~0U;
  unsigned types = ~0U;

  [[nodiscard]] bool fits(Obstacle o) const {
    return ((squares >> ordinal_of(o.square)) & (colors >> ordinal_of(o.color)) & 1U) != 0;
  }
  [[nodiscard]] bool fits(Piece p) const {
    return fits(Obstacle{p.square, p.color}) and (types >> ordinal_of(p.type) & 1U) != 0;
  }
};

/// A pattern, and a further test for the pieces that fit it.
template <class Test>
struct PatternWithTest {
  Pattern fields;
  Test test;
};

inline Pattern type_is(PieceType type) { return {.types = 1U << ordinal_of(type)}; }
inline Pattern color_is(Color color) { return {.colors = 1U << ordinal_of(color)}; }
inline Pattern square_is(Coordinate square) { return {.squares = std::uint64_t{1} << ordinal_of(square)}; }
inline Pattern square_in(const Set<Coordinate>& squares) {
  Pattern pattern{.squares = 0};
  for (const Coordinate square : squares) pattern.squares |= square_is(square).squares;
  return pattern;
}

inline Pattern operator and(Pattern a, Pattern b) {
  return {a.squares & b.squares, a.colors & b.colors, a.types & b.types};
}
template <std::predicate<Piece> Test>
PatternWithTest<Test> operator and(Pattern fields, Test test) {
  return {fields, test};
}
auto implies(Pattern fields, auto test) {
  return [=](Piece p) { return not fields.fits(p) or test(p); };
}

/// The members that fit the pattern. No code of the model is run for them, so nothing forks.
template <class C>
Set<ElementOf<C>> filter(const C& s, Pattern fields) {
  auto on_squares = fields.squares == Pattern{}.squares ? elems(s) : elems(s).on(fields.squares);
  if (fields.colors == Pattern{}.colors and fields.types == Pattern{}.types) return on_squares;
  Members<ElementOf<C>> fitting;
  for (const auto& member : on_squares.members()) {
    if (fields.fits(member.value)) fitting.push_back(member);
  }
  return Set<ElementOf<C>>{std::move(fitting)};
}
template <class Test>
Set<Piece> filter(const Set<Piece>& pieces, const PatternWithTest<Test>& pattern) {
  return filter(filter(pieces, pattern.fields), pattern.test);
}

template <std::size_t N>
Set<Coordinate> without_nil(const OptionalCoordinate (&values)[N]) {  // NOLINT(modernize-avoid-c-arrays)
  Members<Coordinate> squares;
  for (const OptionalCoordinate value : values) {
    if (value) squares.push_back({*value, yes});
  }
  return Set<Coordinate>::gathered(squares);
}

inline constexpr auto square_of = [](const auto& piece) { return piece.square; };
inline constexpr auto obstacle_of = [](Piece p) { return Obstacle{p.square, p.color}; };

/// The condition that no two of the pieces share a square.
inline Condition squares_differ(const Set<Piece>& pieces) {
  return once_for<Condition>(pieces, [&] {
    if (pieces.is_hidden()) return graph->unknown();
    std::array<Tally, 64> tallies;
    for (const auto& [piece, in] : pieces.members()) tallies.at(ordinal_of(piece.square)).add(in);
    Condition shared = no;
    for (const Tally& tally : tallies) shared = shared | tally.several;
    return ~shared;
  });
}
inline bool all_differ_in(const Set<Piece>& pieces, decltype(square_of) /*projection*/) {
  return decide(squares_differ(pieces));
}

}  // namespace chess_spec::detail::proof

namespace chess_spec {

using detail::proof::all_differ_in, detail::proof::color_is, detail::proof::filter, detail::proof::implies,
    detail::proof::obstacle_of, detail::proof::square_in, detail::proof::square_is, detail::proof::square_of,
    detail::proof::type_is, detail::proof::without_nil;

}  // namespace chess_spec
