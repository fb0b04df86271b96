#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::crosscheck {
namespace {

SetDifference difference_of(const Term& yours, const Term& expected) {
  if (yours.kind != expected.kind or yours.text != expected.text) return {};
  if (yours.kind == Term::Kind::set) {
    const auto only_in = [](const Term& these, const Term& others) {
      return Term{Term::Kind::set, "",
                  seq_filter(these.parts, [&](const Term& part) { return not in_elems(part, others.parts); })};
    };
    return {only_in(yours, expected), only_in(expected, yours)};
  }
  for (std::size_t i = 0; i < std::min(yours.parts.size(), expected.parts.size()); ++i) {
    if (yours.parts[i] != expected.parts[i]) return difference_of(yours.parts[i], expected.parts[i]);
  }
  return {};
}

}  // namespace

SetDifference set_difference(const Disagreement& found) {
  if (is_failure(found.yours) or is_failure(found.expected)) return {};
  return difference_of(std::get<CompactTerm>(found.yours).term(), std::get<CompactTerm>(found.expected).term());
}

}  // namespace chess_spec::crosscheck
