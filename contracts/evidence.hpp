#pragma once

// The values that break a clause. A violation shows these in place of everything that was passed.

#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"  // IWYU pragma: export

namespace chess_spec::contracts {
namespace detail {

/// Gives the evidence to the clause that has just been false, if a violation is being made. It always returns false,
/// so that `clause or note_evidence(...)` has the value of the clause.
CHESS_SPEC_COLD bool note_evidence(std::vector<NamedTerm> evidence);

/// The evidence of EXACTLY: for two sets what is extra or missing, and for other values both of them.
template <class T>
CHESS_SPEC_COLD bool note_difference(const T& given, const T& right) {
  if constexpr (requires { (given - right).empty(); }) {
    std::vector<NamedTerm> evidence;
    if (not(given - right).empty()) evidence.push_back({"extra", term_of(given - right)});
    if (not(right - given).empty()) evidence.push_back({"missing", term_of(right - given)});
    return note_evidence(std::move(evidence));
  } else {
    return note_evidence({{"given", term_of(given)}, {"right", term_of(right)}});
  }
}

/// The evidence of FOR_ALL: the first element that fails.
template <class Collection, class Predicate>
CHESS_SPEC_COLD bool note_counterexample(const Collection& elements, const Predicate& holds) {
  for (const auto& element : elements) {
    if (not holds(element)) return note_evidence({{"not so for", term_of(element)}});
  }
  return false;
}

/// Pairs up arguments that are a label and a value in turn.
inline std::vector<NamedTerm> labelled() { return {}; }
template <class T, class... More>
std::vector<NamedTerm> labelled(const char* label, const T& value, const More&... more) {
  std::vector<NamedTerm> all = labelled(more...);
  all.insert(all.begin(), {label, term_of(value)});
  return all;
}

}  // namespace detail

/// `LAW(...) or shown("label", value, ...)` gives a false clause its evidence, and is false too.
template <class... LabelsAndValues>
CHESS_SPEC_COLD bool shown(const LabelsAndValues&... labels_and_values) {
  return detail::note_evidence(detail::labelled(labels_and_values...));
}

}  // namespace chess_spec::contracts
