#pragma once

// An rc::Arbitrary for each of the model's types, and for sets of them. An arbitrary Game, and each of its parts, is
// one that legal play reaches.

#include <rapidcheck.h>

#include <concepts>
#include <tuple>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/generators/show_value.hpp"  // IWYU pragma: export
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// One generator for each of the types.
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

/// The types that get an rc::Arbitrary here.
template <class T>
concept HasArbitrary = ModelGenerators::has<T> or std::same_as<T, Set<typename T::value_type>>;

}  // namespace chess_spec::properties::detail

/// This specialisation is partial, so it gives way to an Arbitrary that a program has of its own.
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
