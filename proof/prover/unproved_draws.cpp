// In place of spec/additions/draws.cpp and spec/implicit/draws.cpp, which are only tested. The proof takes it that they
// agree on whether a game is drawn, and holds whichever answer that is.

#include <optional>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/collections.hpp"
#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

/// The seventy-five moves are spelled out, so that a counterexample which needs a draw can have one.
static bool is_drawn(const Game& game) {
  using namespace detail::proof;
  return decide(~Nat::less(game.scoresheet.halfmove_clock, 150) | work->unknown_for(key_for(game)));
}

bool Draws::drawn(const Game& game) const { return is_drawn(game); }

std::optional<Ending> FIDE::draw_of(const Game& game) {
  return is_drawn(game) ? std::optional{Ending::seventy_five_moves} : nil;
}

}  // namespace chess_spec
