#pragma once

// The move that a call tree is about, and the tests by which its values are recognised among the model's calls.

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/rulings.hpp"

namespace chess_spec::traces::detail {

struct TriedMove {
  /// `game` and `text` must outlive this.
  TriedMove(Rules rules, const Game& game, std::string_view text);

  [[nodiscard]] bool has_reason(Reason reason) const;

  /// Whether the value is the piece that moves.
  [[nodiscard]] bool is_piece(const contracts::Value& value) const;
  [[nodiscard]] bool is_piece_or_move(const contracts::Value& value) const;
  /// Whether the value is a move to the target square, or a set that holds one.
  [[nodiscard]] bool goes_to_target(const contracts::Value& value) const;
  /// Whether the value is the direction in which the piece goes.
  [[nodiscard]] bool is_direction(const contracts::Value& value) const;
  /// Whether the value is the piece whose attack, by the Laws, prevents castling.
  [[nodiscard]] bool is_attacker(const contracts::Value& value) const;

  Explanation explanation;
  std::optional<Correction> defect;  ///< the first that, switched alone, changes what becomes of the move
  // Each of these three is nil if the text does not settle it.
  std::optional<Coordinate> target;
  std::optional<Piece> piece;
  std::optional<Move> move;
  std::vector<Coordinate> squares;      ///< those that the ruling speaks of, and the target
  std::function<void(Rules)> evaluate;  ///< runs the part of the model that shows best what becomes of the move
};

}  // namespace chess_spec::traces::detail
