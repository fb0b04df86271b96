#pragma once

// RapidCheck generators for the model's types, and for legal games.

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

namespace chess_spec::properties {

rc::Gen<PieceType> any_piece_type();
rc::Gen<Color> any_color();
rc::Gen<Coordinate> any_coordinate();
rc::Gen<PawnDirection> any_pawn_direction();
rc::Gen<Piece> any_piece();
rc::Gen<Obstacle> any_obstacle();
rc::Gen<ObstacleSet> any_obstacle_set();
/// These keep their types' invariants, but need not be chess.
rc::Gen<Move> any_move();
rc::Gen<BoardState> any_board_state();
rc::Gen<History> any_history();
rc::Gen<Board> any_board();
rc::Gen<Game> any_game();
rc::Gen<Winner> any_winner();

/// A position that SetUps::game_of takes.
rc::Gen<SetUp> valid_set_up();
/// A game drawn through the model's own possible_moves, often steered towards a rare rule. It shrinks to legal games.
rc::Gen<RandomGame> legal_game(Rules rules = Rules::fide());
/// The position at the end of such a game.
rc::Gen<Game> legal_position(Rules rules = Rules::fide());
/// A move that looks plausible in the game, and may or may not be legal.
rc::Gen<Move> nearly_legal_move(const Game& game);

/// RapidCheck shows a counterexample with these: a game as PGN, a set-up as FEN, the rest in short form.
void showValue(const RandomGame& game, std::ostream& out);

/// Smaller games that are still playable under the rules: prefixes; then without a chunk, or one move of each side;
/// then from a later start; then with fewer pieces.
rc::Seq<RandomGame> smaller_games(Rules rules, const RandomGame& game);

/// A game that still `fails`, none of whose smaller games does.
RandomGame shrink(Rules rules, const RandomGame& game, const std::function<bool(const RandomGame&)>& fails);

}  // namespace chess_spec::properties

namespace chess_spec {
void showValue(Coordinate value, std::ostream& out);
void showValue(Piece value, std::ostream& out);
void showValue(const Move& value, std::ostream& out);
void showValue(const BoardState& value, std::ostream& out);
void showValue(const Board& value, std::ostream& out);
void showValue(const Game& value, std::ostream& out);
void showValue(const SetUp& value, std::ostream& out);
}  // namespace chess_spec
