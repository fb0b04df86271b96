#pragma once

// Shows a user's assertion in one position: the board, the move, and the values of its parts.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::traces::detail {

/// How `eval` gets to a position.
struct Way {
  std::string start = {};               ///< a FEN; empty for the initial position
  std::vector<std::string> moves = {};  ///< in SAN
};

/// A position, and a legal move in it if the assertion is about one.
struct Instance {
  Rules rules;
  Game game;
  std::optional<Move> mov;
  std::optional<Way> way;  ///< nil if no FEN and no moves are known that give this history

  [[nodiscard]] expressions::Situation situation() const { return {rules, &game, mov}; }
  [[nodiscard]] std::string fen() const;
};

/// "is false", or "has no value: it breaks ..."
std::string failure_in_words(const expressions::Evaluation& evaluation);
/// "mov.from.type is <pawn>" for each part, as many as a reader can take in.
std::vector<std::string> parts_in_words(const expressions::Evaluation& evaluation);

/// The diagram, with the move's squares marked, and the FEN.
std::string board_text(const Instance& instance, Style style);
/// The way there, the board, the move, the parts, and a command that repeats the evaluation.
std::string instance_text(const expressions::Assertion& assertion, const Instance& instance, Style style);
/// The fields `fen`, `move`, `start`, `moves`, `parts` and `call`, which docs/assertions.md describes.
support::Json instance_json(const expressions::Assertion& assertion, const Instance& instance);

/// "--assert 'EXPR'", for a shell.
std::string option_for(const expressions::Assertion& assertion);

}  // namespace chess_spec::traces::detail
