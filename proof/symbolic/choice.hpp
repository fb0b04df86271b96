#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"

namespace chess_spec::detail::proof {

/// One of `count` alternatives, by the unknown bits of its index. So they exclude each other with no word to the
/// solver, and a fork among thousands takes a dozen decisions.
class Choice {
 public:
  explicit Choice(std::size_t count);

  /// Forks, but not to those that the path and its obligations plainly rule out.
  std::size_t index();
  [[nodiscard]] Lit is(std::size_t index) const;

 private:
  /// A bit that would lead beyond the last alternative is not asked.
  std::size_t walk(const auto& is_set) const;

  std::size_t count_;
  std::vector<Lit> bits_;                       ///< the lowest first
  std::map<Lit, std::vector<Lit>> bits_given_;  ///< the same, with `yes` and `no` for those that a statement settles
};

}  // namespace chess_spec::detail::proof
