#pragma once

#include <cstdint>
#include <optional>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// The last two can find a counterexample, but prove nothing.
enum class Detail : std::uint8_t {
  hidden,      ///< of the checks, and of the replies to a move, only whether there are any
  full,        ///< every lemma is still used, but no set is hidden
  few_pieces,  ///< only kings, pawns, and rooks in the corners
  lone_king,   ///< one side has only its king, whose moves are worked out. Just the one question is asked
};

struct View {
  Detail detail;
  std::optional<Piece> lone_king = {};
};

/// Makes the formulas of a case, and asks the solver. Throws Undecided.
Finding attempt(const Case& request, const View& view);

}  // namespace chess_spec::detail::proof
