#pragma once

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::cli {

class Command;

/// A position, as the moves that lead to it.
struct PositionOptions {
  /// Any position that the model can play from. If no game reaches it, says so on standard error.
  [[nodiscard]] Game start(Rules rules) const;
  /// An argument may hold several moves, and move numbers.
  [[nodiscard]] std::vector<std::string> moves() const { return traces::moves_in(support::joined(movetext, " ")); }
  [[nodiscard]] Game reached(Rules rules) const { return traces::play_moves(rules, start(rules), moves()); }

  const std::optional<std::string>& fen;
  const std::vector<std::string>& movetext;
};
/// --fen and MOVE...
PositionOptions position_options(Command& command);

}  // namespace chess_spec::cli
