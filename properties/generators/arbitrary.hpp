#pragma once

#include <rapidcheck.h>

#include <concepts>
#include <functional>
#include <optional>
#include <ostream>
#include <tuple>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {

// An rc::Arbitrary for each of the model's types. A Game, and each of its parts, is one that legal play reaches.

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

template <class... Types>
struct Generators : std::tuple<rc::Gen<Types>...> {
  using std::tuple<rc::Gen<Types>...>::tuple;
  template <class T>
  static constexpr bool has = (std::same_as<T, Types> or ...);
};
using ModelGenerators = Generators<PieceType, Color, Coordinate, OptionalCoordinate, PawnDirection, Piece, Obstacle,
                                   Move, BoardState, History, Board, Scoresheet, Game, Outcome, Winner, Ending, Claim,
                                   Flaw, SetUp, SanMove, Correction, Rules, RandomGame>;
const ModelGenerators& model_generators();

template <class T>
concept HasArbitrary = ModelGenerators::has<T> or std::same_as<T, Set<typename T::value_type>>;

}  // namespace chess_spec::properties::detail

/// Being partial, this gives way to an Arbitrary that a program has of its own.
template <chess_spec::properties::detail::HasArbitrary T>
struct rc::Arbitrary<T> {
  static Gen<T> arbitrary() {
    if constexpr (chess_spec::properties::detail::ModelGenerators::has<T>) {
      return std::get<Gen<T>>(chess_spec::properties::detail::model_generators());
    } else {
      using Elements = std::vector<typename T::value_type>;
      return gen::map(gen::arbitrary<Elements>(), T::template of<Elements>);
    }
  }
};
