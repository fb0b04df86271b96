#pragma once

// Says in a sentence why the model accepts or refuses a move, and which defect is to blame if the Laws disagree.

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/rulings.hpp"

namespace chess_spec::traces {

struct Explanation {
  Status status;                   ///< the model's verdict under the rules asked for
  std::string sentence;            ///< why, with the article and the deciding function
  std::vector<std::string> notes;  ///< on the game's end, wrong signs and other rules; or the defect at fault
  std::optional<Ruling> ruling;    ///< what the Laws say; nil for text that is no move
  std::string contract;            ///< the contract that failed, or ""
  std::optional<contracts::Violation> violation = nil;  ///< given only with the status `violation`
};

Explanation explain(Rules rules, const Game& game, std::string_view text);

/// Plays the moves and explains the last. A violation may then be traced to a defect that let an earlier move through.
Explanation explain_last(Rules rules, const Game& start, std::span<const std::string> moves);

/// The position after the moves. Throws InputError, with the explanation, at the first that the model refuses.
Game play_moves(Rules rules, Game game, std::span<const std::string> moves);

namespace detail {
/// The corrections that, switched alone, change what becomes of the move.
std::vector<Correction> deciding_corrections(Rules rules, const Game& game, std::string_view text);
}  // namespace detail

}  // namespace chess_spec::traces
