#include "chess_spec/proof/prover/unproved_draws.hpp"

#include <optional>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

bool detail::proof::is_taken_for_drawn(const Game& game) {
  constexpr int seventy_five_moves_in_plies = 150;
  return decide(~Nat::less(game.scoresheet.halfmove_clock, seventy_five_moves_in_plies) |
                current_case->unknown_for(key_for(game)));
}

bool Draws::drawn(const Game& game) const { return detail::proof::is_taken_for_drawn(game); }

std::optional<Ending> FIDE::Under::draw_of(const Game& game) const {
  return detail::proof::is_taken_for_drawn(game) ? std::optional{Ending::seventy_five_moves} : nil;
}

}  // namespace chess_spec
