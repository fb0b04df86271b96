#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/ruling.hpp"

namespace chess_spec::traces {

struct Explanation {
  Status status;                   ///< the model's verdict under the rules asked for
  std::string sentence;            ///< why, with the article and the deciding function
  std::vector<std::string> notes;  ///< whether the game ends, and what other rules would do; or the defect at fault
  std::optional<Ruling> ruling;    ///< what the Laws say; nil for text that is no move
  std::string contract;            ///< the contract that failed, or ""
  std::optional<contracts::Violation> violation = nil;  ///< if that is the status
};

Explanation explain(Rules rules, const Game& game, std::string_view text);

/// Of the last move, after the others. A violation may then be traced to a defect that let an earlier move through.
Explanation explain_last(Rules rules, const Game& start, std::span<const std::string> moves);

/// The position after the moves. Throws InputError, with the explanation, at the first that the model refuses.
Game play_moves(Rules rules, Game game, std::span<const std::string> moves);

namespace detail {
/// The corrections that, switched alone, change what becomes of the move.
std::vector<Correction> deciding_corrections(Rules rules, const Game& game, std::string_view text);
}  // namespace detail

}  // namespace chess_spec::traces
