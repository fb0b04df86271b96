#pragma once

// A replay that tells of every move it meets, in variations too, and of those that are refused.

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// One move of the main line or of a variation, as the replay met it.
struct Step {
  std::size_t element;  ///< the move's index in the verdict's movetext. A refused variation is a comment there
  bool in_variation;
  std::string written;  ///< the text that the model was given
  std::string san;      ///< the canonical SAN, or the game's own text if the move was refused
  Game before;
  std::optional<Game> after = nil;  ///< nil if the move was refused
  std::optional<Move> move = nil;   ///< nil if the move was refused, or is a null move
};

using StepListener = std::function<void(const Step&)>;

/// replay(), with a listener to every step. Prose in a variation is no step. `untagged` is the variant of a game
/// whose tags name none. Without it that is Chess960 under such rules, and otherwise the one that the FEN shows.
/// With `fast`, the plain moves at the start are played on the fast board, and are no steps. The rules must be FIDE's.
Verdict replay_steps(Rules rules, PgnGame game, const StepListener& listener,
                     const std::optional<PieceLetters>& letters = nil, std::optional<Variant> untagged = nil,
                     bool fast = false);

}  // namespace chess_spec::traces::detail
