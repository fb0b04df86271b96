#pragma once

// The values that break a clause. A violation shows these in place of everything that was passed.

#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts {
namespace detail {

/// Gives the evidence to the clause that has just been false, if a violation is being made. Returns false, as that did.
CHESS_SPEC_COLD bool note_evidence(std::vector<Argument> evidence);

template <class T>
CHESS_SPEC_COLD bool note_difference(const T& given, const T& right) {
  if constexpr (requires { (given - right).empty(); }) {
    std::vector<Argument> evidence;
    if (not(given - right).empty()) evidence.push_back({"extra", show(given - right)});
    if (not(right - given).empty()) evidence.push_back({"missing", show(right - given)});
    return note_evidence(std::move(evidence));
  } else {
    return note_evidence({{"given", show(given)}, {"right", show(right)}});
  }
}

template <class Collection, class Predicate>
CHESS_SPEC_COLD bool note_counterexample(const Collection& elements, const Predicate& holds) {
  for (const auto& element : elements) {
    if (not holds(element)) return note_evidence({{"not so for", show(element)}});
  }
  return false;
}

inline std::vector<Argument> labelled() { return {}; }
template <class T, class... More>
std::vector<Argument> labelled(const char* label, const T& value, const More&... more) {
  std::vector<Argument> all = labelled(more...);
  all.insert(all.begin(), {label, show(value)});
  return all;
}

}  // namespace detail

/// `LAW(...) or shown("label", value, ...)` gives a false clause its evidence, and is false too.
template <class... LabelsAndValues>
CHESS_SPEC_COLD bool shown(const LabelsAndValues&... labels_and_values) {
  return detail::note_evidence(detail::labelled(labels_and_values...));
}

}  // namespace chess_spec::contracts
