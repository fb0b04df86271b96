#pragma once

// The options with which a user gives a position: a FEN, and moves to play from it.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::cli {

class Command;

struct PositionOptions {
  /// The rules that the user chose, in Chess960 if no variant was given and the FEN shows that one. Throws InputError
  /// if they do not allow it. The other functions take such rules.
  [[nodiscard]] Rules rules(Rules chosen) const;
  /// The position of the FEN, or else the initial one. Any position that the model can play from is taken. If no game
  /// reaches it, or the FEN is untidy, a note on standard error says so.
  [[nodiscard]] Game start(Rules rules) const;
  /// The moves, one by one. An argument may hold several moves, and move numbers.
  [[nodiscard]] std::vector<std::string> moves() const;
  /// The position after the moves. Throws InputError if the model refuses one.
  [[nodiscard]] Game reached(Rules rules) const;

  const std::optional<std::string>& fen;
  const std::vector<std::string>& movetext;
  const std::optional<Variant>& variant;
};

/// Declares the usual form of these options: --fen, --variant, and the moves as operands.
PositionOptions position_options(Command& command);

}  // namespace chess_spec::cli
