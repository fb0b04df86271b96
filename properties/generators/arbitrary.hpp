#pragma once

// An rc::Arbitrary for each of the model's types. A Game, and each of its parts, is one that legal play reaches.
// Part of generators.hpp.

#include <rapidcheck.h>

#include <optional>
#include <type_traits>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"

namespace chess_spec::properties::detail {

/// An enumerator, from the first to `last`. Unlike rc::gen::element it shrinks.
template <class Enum>
rc::Gen<Enum> up_to(Enum last) {
  return rc::gen::cast<Enum>(rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, static_cast<int>(last) + 1)));
}

template <class T>
rc::Gen<std::optional<T>> or_nil(const rc::Gen<T>& value) {
  return rc::gen::map(rc::gen::maybe(value),
                      [](const rc::Maybe<T>& maybe) { return maybe ? std::optional{*maybe} : nil; });
}

template <class T>
using For = std::type_identity<T>;

rc::Gen<PieceType> arbitrary(For<PieceType>);
rc::Gen<Color> arbitrary(For<Color>);
rc::Gen<Coordinate> arbitrary(For<Coordinate>);
rc::Gen<OptionalCoordinate> arbitrary(For<OptionalCoordinate>);
rc::Gen<PawnDirection> arbitrary(For<PawnDirection>);
rc::Gen<Piece> arbitrary(For<Piece>);
rc::Gen<Obstacle> arbitrary(For<Obstacle>);
rc::Gen<Move> arbitrary(For<Move>);
rc::Gen<BoardState> arbitrary(For<BoardState>);
rc::Gen<History> arbitrary(For<History>);
rc::Gen<Board> arbitrary(For<Board>);
rc::Gen<Scoresheet> arbitrary(For<Scoresheet>);
rc::Gen<Game> arbitrary(For<Game>);
rc::Gen<Outcome> arbitrary(For<Outcome>);
rc::Gen<Winner> arbitrary(For<Winner>);
rc::Gen<Ending> arbitrary(For<Ending>);
rc::Gen<Claim> arbitrary(For<Claim>);
rc::Gen<Flaw> arbitrary(For<Flaw>);
rc::Gen<SetUp> arbitrary(For<SetUp>);
rc::Gen<SanMove> arbitrary(For<SanMove>);
rc::Gen<Correction> arbitrary(For<Correction>);
rc::Gen<Rules> arbitrary(For<Rules>);
rc::Gen<RandomGame> arbitrary(For<RandomGame>);

template <class T>
rc::Gen<Set<T>> arbitrary(For<Set<T>> /*type*/) {
  return rc::gen::map(rc::gen::arbitrary<std::vector<T>>(), Set<T>::template of<std::vector<T>>);
}

template <class T>
concept HasArbitrary = requires {
  detail::arbitrary(For<T>{});
};

}  // namespace chess_spec::properties::detail

/// Being partial, this gives way to an Arbitrary that a program has of its own.
template <chess_spec::properties::detail::HasArbitrary T>
struct rc::Arbitrary<T> {
  static Gen<T> arbitrary() { return chess_spec::properties::detail::arbitrary(std::type_identity<T>{}); }
};
