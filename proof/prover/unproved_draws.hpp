#pragma once

// The draws other than stalemate are only tested, so the prover is built without spec/additions/draws.cpp and
// spec/implicit/draws.cpp. In their place, unproved_draws.cpp defines Draws::drawn and FIDE::draw_of. The proof takes
// it that these two agree on whether a game is drawn, and holds whichever answer that is.

#include "chess_spec/spec/game.hpp"

namespace chess_spec::detail::proof {

/// The answer that both functions get. From seventy-five moves on it is yes, so that a counterexample which needs a
/// draw can have one. Before that it is an unknown, which is the same each time for the same game.
bool is_taken_for_drawn(const Game& game);

}  // namespace chess_spec::detail::proof
