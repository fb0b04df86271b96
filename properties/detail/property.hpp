#pragma once

// How properties and scopes are defined and run, and how their failures are sorted.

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
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/catalogue/catalogue.hpp"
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

/// Fails as any RapidCheck property does. Its parameter says what it is run on: each Stop, Trial or Ply of a game; the
/// whole Walk, if that has a move; or its Wreck, if any.
using Assertion = std::variant<void (*)(const Stop&), void (*)(const Trial&), void (*)(const Ply&),
                               void (*)(const Walk&), void (*)(const Wreck&)>;

/// A generated value, with an assertion about it.
struct Case {
  std::string value;
  std::function<void(Rules)> holds;

  friend void showValue(const Case& drawn, std::ostream& out) { out << drawn.value; }
};

struct Definition {
  Property property;
  std::vector<Assertion> assertions;
  rc::Gen<Case> (*cases)() = nullptr;  ///< of a property that is not about games

  [[nodiscard]] bool is_about_games() const { return cases == nullptr; }
};

/// In properties.cpp.
const std::vector<Definition>& definitions();
/// Throws InputError if no property has the name.
const Definition& definition_of(std::string_view name);

// Each adds to `tried` the assertions that it runs, but for those that RC_PRE discards.
std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk, std::uint64_t* tried = nullptr);
std::optional<Counterexample> test_case(const Case& drawn, Rules rules, std::uint64_t* tried = nullptr);

/// With `clause` and `happened` filled in from the violation.
Counterexample broken_by(const contracts::Violation& violation, std::optional<RandomGame> game);

// What properties.cpp takes from exercise.cpp and collections.cpp.

void exercise_position(const Stop& at);
void exercise_move(const Trial& trial);
void exercise_movetext(const Walk& walk);

rc::Gen<Case> collection_cases();

/// Those of PM and BM. Only one with a precondition can refuse.
std::vector<const catalogue::Function*> functions_for(Aim aim);
/// Calls that must pass their audit, or be refused by a precondition. Those that miss the aim are discarded.
rc::Gen<Case> call_cases(const catalogue::Function& function, Aim aim);

template <Aim aim>
rc::Gen<Case> calls_of_any_function() {
  static const auto functions = functions_for(aim);
  return rc::gen::mapcat(rc::gen::elementOf(functions),
                         [](const auto* function) { return call_cases(*function, aim); });
}

/// Keeps the findings in the order of the errata, one to a cause. Gives the one that has this cause.
Finding& file_under_cause(std::vector<Finding>& findings, const Finding& found);

/// What the Laws say of a counterexample, and the position that shows it.
struct Why {
  std::string sentence;
  Game position;
  std::vector<Coordinate> squares = {};
};

/// Of a finding that has a game: its first illegal move; or else a move at its end that the model gets wrong; or else
/// its last move. Nil if the model is too broken to set the game up.
std::optional<Why> why_of(const Finding& finding);

/// Is shown the cases of a scope.
class Examiner {
 public:
  virtual ~Examiner() = default;
  /// Counts the position that the game reaches, and checks its ending.
  virtual void ending(const RandomGame& game, const Game& position) = 0;
  /// Checks its moves, and what each does.
  virtual void moves(const RandomGame& game, const Game& position) = 0;
  /// Counts a board that need not be a position, and checks the moves of one piece on it.
  virtual void piece(const Set<Piece>& pieces, Piece piece) = 0;
};

/// Its cases come in parts, which jobs share.
struct Scope {
  Property about;
  int parts;
  std::function<void(int part, Examiner&)> show;
};

const std::vector<Scope>& scopes();

}  // namespace chess_spec::properties::detail
