#pragma once

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/properties/detail/referee.hpp"
#include "chess_spec/properties/generators/detail/dice.hpp"
#include "chess_spec/properties/generators/random_game.hpp"

namespace chess_spec::properties::detail {

/// One position of a game, as the model and the referee each have it.
struct Stop {
  std::size_t plies;  ///< that led here
  Game game;
  Set<Move> possible;
  Referee referee;
  Set<Move> legal;
  int appearances;
  std::uint64_t hash;  ///< of the position, so that what is sampled here survives shrinking
  bool thorough;       ///< the costly checks run only at such stops; the last two always are

  [[nodiscard]] std::optional<Ending> ending_by_the_laws() const;
  [[nodiscard]] Dice dice() const { return Dice{random_for(hash, 0)}; }
};

/// A move between two stops, with what GM`move returned.
struct Ply {
  const Stop& before;
  const Move& move;
  const Game& returned;
  Winner winner;
  const Stop& after;
};

/// A game played once, for all the properties to look at.
class Walk {
 public:
  Walk(Rules rules, const RandomGame& game);

  [[nodiscard]] Rules rules() const { return rules_; }
  /// As far as the model could play it.
  [[nodiscard]] const RandomGame& game() const { return game_; }
  [[nodiscard]] const std::vector<Stop>& stops() const { return stops_; }
  [[nodiscard]] std::vector<Ply> plies() const;
  [[nodiscard]] const std::vector<std::string>& spelled() const;

  /// What stopped the walk early, and the move that met it.
  [[nodiscard]] const std::optional<contracts::Violation>& violation() const { return violation_; }
  [[nodiscard]] const std::optional<Move>& fatal_move() const { return fatal_move_; }

 private:
  void add_stop(const Game& position, const Referee& referee);

  Rules rules_;
  RandomGame game_;
  std::vector<Stop> stops_;
  std::vector<std::pair<Game, Winner>> results_;
  std::optional<contracts::Violation> violation_;
  std::optional<Move> fatal_move_;
  mutable std::vector<std::string> spelled_;
};

/// What a property throws: the game fails after this many plies, and then the move, if there is one.
struct Broken {
  std::size_t plies;
  std::optional<Move> move;
  std::string clause;
};

[[noreturn]] void fail_at(const Stop& stop, std::string clause, const std::optional<Move>& move = nil);

inline void require(bool holds, const Ply& ply, const char* clause) {
  if (not holds) fail_at(ply.before, clause, ply.move);
}

}  // namespace chess_spec::properties::detail
