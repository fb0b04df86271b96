#pragma once

// What a property looks at: a walk through one game, and the positions and moves along it. The game is played once for
// all the properties, both by the model and by the implicit definitions, which give the right answers.

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// One position of a game.
struct Position {
  Rules rules;
  Game game;           ///< as the model has it
  Set<Move> possible;  ///< the model's moves
  Game lawful;         ///< as the implicit definitions have it
  Set<Move> legal;     ///< their moves
  /// Random choices here depend on this hash of the position alone, so that they stay the same while a game shrinks.
  std::uint64_t hash;
  /// Whether the costly checks run here. They do in one position of sixteen, and in a game's last two.
  bool thorough;

  /// The implicit definitions of this game's variant.
  [[nodiscard]] FIDE::Under laws() const { return FIDE::Under{rules}; }

  /// A random value for this position. Each `number` gives another.
  template <class T>
  [[nodiscard]] T sample(const rc::Gen<T>& gen, std::uint64_t number = 0) const {
    return numbered_case(gen, hash, number).value();
  }
};

/// A move to try in a position: the one that was played, or in a thorough position any possible move.
struct Trial {
  const Position& at;
  const Move& move;
};

/// A move that was played.
struct Ply {
  const Position& before;
  const Move& move;
  const Game& returned;  ///< by GM`move
  Winner winner;         ///< as GM`move gave it
  const Position& after;
};

/// A violation that ended a game early. Any other exception from the model counts as a run-time error.
struct ViolationInPlay {
  contracts::Violation violation;
  std::optional<Move> move;  ///< the move that met it; nil if the first position did
};

/// A whole game, played through. It ends before a move that is not possible, or that breaks the model.
class Walk {
 public:
  Walk(Rules rules, const RandomGame& game);

  [[nodiscard]] Rules rules() const { return rules_; }
  /// The game, as far as the model could play it.
  [[nodiscard]] const RandomGame& game() const { return game_; }
  /// Whether it starts from the initial position of ordinary chess, as Runner's games do.
  [[nodiscard]] bool has_ordinary_start() const;
  /// The first position, and one after each move.
  [[nodiscard]] const std::vector<Position>& positions() const { return positions_; }
  [[nodiscard]] Ply ply(std::size_t index) const;
  [[nodiscard]] const std::optional<ViolationInPlay>& violation() const { return violation_; }
  /// Repeats the step that met violation() at the present level of checking. An audit names the function at fault.
  [[nodiscard]] contracts::Violation violation_retried() const;

  /// The moves in standard notation.
  [[nodiscard]] const std::vector<String>& spelled() const;
  /// The same moves as one text, numbered from 1: "1. e4 e5 2. Nf3".
  [[nodiscard]] String movetext(const char* after_number = " ", const char* between_moves = " ") const;

 private:
  void add_position(const Game& game, const Game& lawful);

  Rules rules_;
  RandomGame game_;
  std::vector<Position> positions_;
  std::vector<std::pair<Game, Winner>> results_;  ///< of GM`move, for each ply
  std::optional<ViolationInPlay> violation_;
  mutable std::vector<String> spelled_;  ///< filled when it is first asked for
};

}  // namespace chess_spec::properties::detail
