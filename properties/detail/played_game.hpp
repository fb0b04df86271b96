#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// One position of a game, as the model has it and as the implicit definitions do.
struct Stop {
  Rules rules;
  Game game;
  Set<Move> possible;
  Game lawful;
  Set<Move> legal;
  std::uint64_t hash;  ///< of the position, so that what is sampled here survives shrinking
  bool thorough;       ///< the costly checks run only at such stops; the last two always are

  template <class T>
  [[nodiscard]] T sample(const rc::Gen<T>& gen, std::uint64_t number = 0) const {
    return numbered_case(gen, hash, number).value();
  }
};

/// The move that was played at a stop, or at a thorough one any possible move.
struct Trial {
  const Stop& at;
  const Move& move;
};

/// A move between two stops, with what GM`move returned.
struct Ply {
  const Stop& before;
  const Move& move;
  const Game& returned;
  Winner winner;
  const Stop& after;
};

/// What stopped a game early, and the move that met it.
struct Wreck {
  contracts::Violation violation;
  std::optional<Move> move;
};

/// A game played once, for all the properties to look at. It ends before a move that is not possible.
class Walk {
 public:
  Walk(Rules rules, const RandomGame& game);

  [[nodiscard]] Rules rules() const { return rules_; }
  /// As far as the model could play it.
  [[nodiscard]] const RandomGame& game() const { return game_; }
  [[nodiscard]] const std::vector<Stop>& stops() const { return stops_; }
  [[nodiscard]] Ply ply(std::size_t index) const;
  [[nodiscard]] const std::optional<Wreck>& wreck() const { return wreck_; }
  /// Takes the wreck's step again at the present level of checking. An audit names the function at fault.
  [[nodiscard]] contracts::Violation wreck_retried() const;

  /// In standard notation.
  [[nodiscard]] const std::vector<String>& spelled() const;
  /// Those, numbered from 1.
  [[nodiscard]] String movetext(const char* after_number = " ", const char* between_moves = " ") const;

 private:
  void add_stop(const Game& position, const Game& lawful);

  Rules rules_;
  RandomGame game_;
  std::vector<Stop> stops_;
  std::vector<std::pair<Game, Winner>> results_;
  std::optional<Wreck> wreck_;
  mutable std::vector<String> spelled_;
};

}  // namespace chess_spec::properties::detail
