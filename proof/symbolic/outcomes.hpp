#pragma once

// What a piece of code gives, over all its paths.

#include <cstddef>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

namespace chess_spec::detail::proof {

/// Each result with its condition. Booleans and sets need one entry or two, however many paths there are.
template <class Result>
struct Outcomes {
  std::vector<std::pair<Lit, Result>> results;
  Lit fails = no;
  std::vector<Lit> up_to = {};  ///< that the result is one of the first so many, for all but the last

  /// Forks the caller, once for each result.
  [[nodiscard]] Result one() const {
    if (results.empty()) fail_here();
    return results[first_that_holds(up_to)].second;
  }
};

void join(auto& /*results*/) {}
inline void join(std::vector<std::pair<Lit, bool>>& results) {
  AnyOf paths;
  for (const auto& [when, value] : results) {
    if (value) paths.add(when);
  }
  const Lit truth = paths.holds();
  results = {{truth, true}, {~truth, false}};
}
template <class T>
void join(std::vector<std::pair<Lit, Set<T>>>& results) {
  if (results.size() < 2) return;
  Members<T> members;
  for (const auto& [when, set] : results) {
    for (const auto& [value, in] : set.members()) members.push_back({value, when & in});
  }
  results = {{yes, Set<T>::gathered(std::move(members))}};
}

template <class Result>
Outcomes<Result> outcomes_of(const auto& code) {
  Outcomes<Result> outcomes;
  outcomes.fails = explore([&] {
    Result result = code();
    outcomes.results.emplace_back(path(), std::move(result));
  });
  join(outcomes.results);
  Lit so_far = no;
  for (std::size_t i = 1; i < outcomes.results.size(); ++i)
    outcomes.up_to.push_back(so_far = so_far | outcomes.results[i - 1].first);
  return outcomes;
}

}  // namespace chess_spec::detail::proof
