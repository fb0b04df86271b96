#pragma once

// An unknown position in scope with one side to move, of which claims are made one by one. It keeps a game that refutes
// the first false one.

#include <optional>
#include <set>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// It must lie on the heap, where the guard against side effects does not look, and be used within explore().
class AnyPosition {
 public:
  /// The `given` pieces surely stand on the board.
  AnyPosition(Color turn, const std::vector<Piece>& given);

  [[nodiscard]] const Board& board() const { return unknown_->board(); }
  [[nodiscard]] Color turn() const { return turn_; }
  /// The pieces of the player to move that may stand on the square.
  [[nodiscard]] Members<Piece> ours_on(Coordinate square) const;
  /// The condition that the waiting side is not in check.
  [[nodiscard]] Condition is_waiting_king_safe() const;

  /// Whether the risk holds in some position. Once a claim has been refuted, no further one is looked into.
  bool can_hold(Condition risk);
  /// Claims that the risk holds in no position.
  void rule_out(Condition risk);
  /// Claims that the test is true, and does not fail.
  void claim(const auto& test) {
    rule_out(explore([&] { require(truth_of(test)); }));
  }
  /// The set that the code gives. It claims that the code does not fail where `given` holds.
  template <class T>
  Set<T> set_of(const auto& code, Condition given = yes) {
    const Outcomes<Set<T>> outcomes = outcomes_of<Set<T>>(code);
    rule_out(given & outcomes.fails);
    return outcomes.results.empty() ? Set<T>{} : outcomes.results[0].second;
  }
  /// Has the solver forget the formulas so far, which would only slow down the claims about another part of the board.
  void change_subject() { solver_.reset(); }

  [[nodiscard]] const std::optional<Candidate>& refutation() const { return refutation_; }

 private:
  Color turn_;
  std::optional<UnknownGame> unknown_;
  Condition in_scope_ = no;
  std::optional<Solver> solver_;
  std::set<Condition> ruled_out_;
  std::optional<Candidate> refutation_;
};

}  // namespace chess_spec::detail::proof
