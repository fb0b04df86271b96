#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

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
