#pragma once

// What an expression is evaluated in, and the values of its names there. Like the model, its source is compiled twice.

#include <optional>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::expressions {

struct Situation {
  Rules rules;
  const Game* game;              ///< null to see whether the move alone settles the value
  std::optional<Move> mov = {};  ///< must be given if the expression is about a move
};

/// Thrown where a name needs the game, and the situation has none.
struct NeedsTheGame {};

Value value_of(PositionName name, const Situation& situation);

/// The value of `game[...]`, `board[...]`, `state[...]` or `obstacles[...]`, given the set of pieces or obstacles that
/// the changes lead to. If a legal move makes them, the game is the one after it. Otherwise it keeps its own past.
Value with_set(PositionName name, const Value& changed, const Situation& situation);

}  // namespace chess_spec::detail::expressions
