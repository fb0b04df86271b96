#pragma once

// The model remembers the answers of some functions. These ask for such answers in ways that must all agree.

#include <functional>
#include <tuple>
#include <utility>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// The possible moves; each piece with the squares that it reaches; the pieces that have moved; and the name of the
/// contract that fails instead of giving the moves, if one does. It is a tuple so that RapidCheck can show it.
using Answers = std::tuple<Set<Move>, Set<std::pair<Piece, Coordinate>>, Set<Piece>, String>;

Answers answers_about(Rules rules, const Game& game);

/// Calls `ask` so that the model uses no remembered answer.
Answers afresh(const std::function<Answers()>& ask);

/// Calls `ask` on a new thread, at this thread's level of checking.
Answers on_another_thread(const std::function<Answers()>& ask);

}  // namespace chess_spec::properties::detail
