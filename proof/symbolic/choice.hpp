#pragma once

// An unknown choice among many alternatives, such as which of 8,000 moves was the last.

#include <cstddef>
#include <map>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"

namespace chess_spec::detail::proof {

/// The bits of the chosen index are unknowns. So the solver need not be told that the alternatives exclude each other,
/// and a fork among thousands takes a dozen decisions.
class Choice {
 public:
  explicit Choice(std::size_t count);

  /// Forks to each alternative, but not to those that the path and its obligations plainly rule out.
  std::size_t index();
  /// The condition that this alternative is the chosen one.
  [[nodiscard]] Condition is(std::size_t index) const;

 private:
  /// Builds an index by asking `is_set` about each bit, the highest first. It does not ask about a bit that would lead
  /// beyond the last alternative.
  std::size_t walk(const auto& is_set) const;

  std::size_t count_;
  std::vector<Condition> bits_;  ///< the lowest first
  /// For each condition that index() has run under: `bits_`, with `yes` and `no` for those that the condition settles.
  std::map<Condition, std::vector<Condition>> bits_given_;
};

}  // namespace chess_spec::detail::proof
