#pragma once

// Makes the game of a counterexample small.

#include <functional>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// Whether the call that is being looked into fails in a game.
using Fails = std::function<bool(const Game&)>;

/// Whether a game could have this position, as far as FIDE::first_flaw can tell.
bool is_reachable(Rules rules, const Game& game);

/// Makes the game smaller step by step, for as long as the call still fails. It prefers positions that a game can
/// reach.
Game shrunk(Rules rules, const Game& first, Question question, const Fails& fails);

/// Takes pieces off and moves out of the history, for as long as the game is still good. The turn stays, and a position
/// that a game could have stays such a one.
Game without_needless_parts(Rules rules, const Game& game, const Fails& is_good);

}  // namespace chess_spec::detail::proof
