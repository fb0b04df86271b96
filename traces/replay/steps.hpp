#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/piece_letters.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

namespace detail {

/// One move of the main line or of a variation, as the replay met it.
struct Step {
  std::size_t element;  ///< its index in the verdict's movetext. A refused variation is a comment there
  bool in_variation;
  std::string written;  ///< what the model was given
  std::string san;      ///< the same, if it was refused
  Game before;
  std::optional<Game> after = nil;  ///< nil if it was refused
  std::optional<Move> move = nil;   ///< nil for a null move too
};

using StepListener = std::function<void(const Step&)>;

/// replay(), for a listener to every step. Prose in a variation is none.
Verdict replay_steps(Rules rules, PgnGame game, const StepListener& listener,
                     const std::optional<PieceLetters>& letters = nil);

}  // namespace detail

}  // namespace chess_spec::traces
