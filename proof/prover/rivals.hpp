#pragma once

// Shows that a postcondition allows only one result. The postcondition is tried on a rival: an unknown value of the
// result's type, which stands for every value but the result.

#include <functional>
#include <utility>

#include "chess_spec/proof/symbolic/choice.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::detail::proof {

/// Each exclude() adds the obligation that `allows` is false of every value but `result`.
class Rivals {
 public:
  template <class T>
  using Allows = std::function<bool(const T&)>;

  /// With `hides_sets`, the rival of a set is a hidden set, which is enough for a postcondition that only compares its
  /// result. Otherwise it has an unknown for each value of its type, which for moves takes a second or so.
  explicit Rivals(bool hides_sets);

  static void exclude(bool result, const Allows<bool>& allows);
  template <class T>
  void exclude(const Set<T>& result, const Allows<Set<T>>& allows) {
    const Set<T> rival = other_than(result);
    require(truth_of([&] { return not allows(rival) or rival == result; }));
  }
  void exclude(const Board& result, const Allows<Board>& allows);
  void exclude(const Game& result, const Allows<Game>& allows);
  void exclude(const std::pair<Game, Winner>& result, const Allows<std::pair<Game, Winner>>& allows);

 private:
  template <class T>
  Set<T> other_than(const Set<T>& set);
  template <class Record>
  void exclude_record(const Record& result, const Allows<Record>& allows);
  /// Each of these forks to any value of its type. Some paths keep a part of `like`, and so can use what is remembered
  /// about that part.
  Board any_value(const Board& like);
  Game any_value(const Game& like);
  Winner any_winner();

  bool hides_sets_;
  // The unknowns of a rival board, game and winner.
  Condition keeps_pieces_ = graph->unknown();
  Condition keeps_history_ = graph->unknown();
  Condition white_moves_ = graph->unknown();
  Choice winner_{4};  ///< nil, or one of the three outcomes
  Scoresheet scoresheet_;
};

}  // namespace chess_spec::detail::proof
