#pragma once

// One attempt at one case: the model is run on an unknown game, and the solver is asked whether anything can fail.
// settle_case.hpp chooses the strategies to try.

#include <cstdint>
#include <optional>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// How much of the game an attempt looks at. The last two can find a counterexample, but prove nothing.
enum class Strategy : std::uint8_t {
  hidden_sets,  ///< of the checks, and of the replies to a move, it is known only whether there are any
  full,         ///< every lemma is still used, but no set is hidden
  few_pieces,   ///< the board has only kings, pawns, and rooks in the corners
  lone_king,    ///< one side has only its king, whose moves are worked out, and only the case's own question is asked
};

struct Plan {
  Strategy strategy;
  std::optional<Piece> lone_king = {};  ///< set only for the strategy of that name
};

/// Makes the formulas of a case, and asks the solver. Throws Undecided if the prover cannot follow the code.
CaseResult attempt(const Case& request, const Plan& plan);

}  // namespace chess_spec::detail::proof
