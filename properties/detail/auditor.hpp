#pragma once

// The examiner that `check --exhaustive` shows its cases to.

#include <cstddef>
#include <functional>
#include <vector>

#include "chess_spec/properties/detail/scopes.hpp"
#include "chess_spec/properties/exhaustive_check.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// Calls the model at audit on one part of a scope. A defect that it meets is corrected for the rest of the part, so
/// that it hides no other. After a fault that no correction mends, the remaining positions are only counted.
class Auditor final : public Examiner {
 public:
  Auditor(Rules rules, const Property& scope) : rules_{rules}, scope_{scope} {}

  void ending(const RandomGame& game, const Game& position) override;
  void moves(const RandomGame& game, const Game& position) override;
  void piece(const Set<Piece>& pieces, Piece piece) override;

  [[nodiscard]] const ScopeResult& counts() const { return counts_; }
  [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
  /// A rough size, by which support::in_order limits the finished parts that wait their turn.
  [[nodiscard]] std::size_t bytes() const { return 1024 * (findings_.size() + 1); }

 private:
  /// Makes the call at audit, and keeps a finding for each defect that it meets. `describe` puts the case into the
  /// finding's counterexample.
  void audit(const std::function<void(Rules)>& call, const std::function<void(Counterexample&)>& describe);

  Rules rules_;
  Property scope_;
  ScopeResult counts_;
  std::vector<Finding> findings_;
  bool gave_up_ = false;
};

}  // namespace chess_spec::properties::detail
