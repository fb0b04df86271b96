#pragma once

// Runs a piece of code along all its paths, and gathers what it gives.

#include <cstddef>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

namespace chess_spec::detail::proof {

/// What a piece of code may give, and when it fails.
template <class Result>
struct Outcomes {
  /// Each result with its condition. Booleans and sets need one entry or two, however many paths there are.
  std::vector<std::pair<Condition, Result>> results;
  Condition fails = no;
  /// up_to[i] is the condition that the result is one of results[0] to results[i]. The last result needs no entry.
  std::vector<Condition> up_to = {};

  /// Forks the caller, once for each result.
  [[nodiscard]] Result one() const {
    if (results.empty()) fail_here();
    return results[first_that_holds(up_to)].second;
  }
};

/// Merges the results of many paths into few, where their type allows it. Other types keep a result for each path.
void join(auto& /*results*/) {}
inline void join(std::vector<std::pair<Condition, bool>>& results) {
  AnyOf paths;
  for (const auto& [when, value] : results) {
    if (value) paths.add(when);
  }
  const Condition truth = paths.holds();
  results = {{truth, true}, {~truth, false}};
}
template <class T>
void join(std::vector<std::pair<Condition, Set<T>>>& results) {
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
  Condition so_far = no;
  for (std::size_t i = 1; i < outcomes.results.size(); ++i) {
    so_far = so_far | outcomes.results[i - 1].first;
    outcomes.up_to.push_back(so_far);
  }
  return outcomes;
}

}  // namespace chess_spec::detail::proof
