#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/ruling.hpp"

namespace chess_spec::traces {

struct Explanation {
  Status status;                   ///< the model's verdict under the rules asked for
  std::string sentence;            ///< why, with the article and the deciding function
  std::vector<std::string> notes;  ///< what the other rule set would do, and whether the game ends
  std::optional<Ruling> ruling;    ///< what the Laws say; nil for text that is no move
  std::string contract;            ///< the contract that failed, or ""
};

Explanation explain(Rules rules, const Game& game, std::string_view text);

/// The position after the moves. Throws InputError, with the explanation, at the first that the model refuses.
Game play_moves(Rules rules, Game game, std::span<const std::string> moves);

}  // namespace chess_spec::traces
