#pragma once

// To show that a postcondition allows only one result, it is tried on a rival: any other value of the result's type.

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

/// Each function requires that `allows` be false of every value but `result`.
class Rivals {
 public:
  template <class T>
  using Allows = std::function<bool(const T&)>;

  /// A hidden set is all that a postcondition needs if it only compares its result. Other rivals have an unknown for
  /// each value of their type, which for moves takes a second or so.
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
  /// Each forks, to any value of the type. The paths that keep a part of `like` use what is remembered about it.
  Board any_board(const Board& like);
  Game any_game(const Game& like);
  Winner any_winner();

  bool hides_sets_;
  Lit keeps_pieces_ = graph->unknown();
  Lit keeps_history_ = graph->unknown();
  Lit white_moves_ = graph->unknown();
  Choice winner_{4};
  Scoresheet scoresheet_;
};

}  // namespace chess_spec::detail::proof
