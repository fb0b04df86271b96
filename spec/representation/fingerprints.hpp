#pragma once

// The model's records as keys of remembered answers: see contracts/detail/fingerprint.hpp.

#include "chess_spec/contracts/checking.hpp"  // IWYU pragma: export
#include "chess_spec/contracts/detail/fingerprint.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/seq.hpp"
#include "chess_spec/spec/vdm/set.hpp"

namespace chess_spec {

CHESS_SPEC_INLINE auto fingerprint(const BoardState& state) { return fingerprint<Piece>(state); }

CHESS_SPEC_INLINE auto fingerprint(const Board& board) {
  return contracts::detail::concatenated(fingerprint(board.board_state), fingerprint(board.history));
}

}  // namespace chess_spec
