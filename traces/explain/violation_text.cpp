#include "chess_spec/traces/explain/violation_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

using detail::cut_short;

std::vector<std::string> values_behind(const contracts::Violation& violation) {
  std::vector<std::string> values;
  std::string shown;
  for (const auto& [label, value] : violation.evidence_terms()) {
    values.push_back(fmt::format("{}: {}", label, cut_short(value)));
    shown += chess_spec::detail::short_text(value);
  }
  // The short arguments say which call it was. A board is better seen in the diagram.
  for (const auto& [name, value] : violation.argument_terms()) {
    const std::string text = cut_short(value);
    if (name != "result" and text.size() <= 12 and not text.starts_with('{') and shown.find(text) == std::string::npos)
      values.push_back(fmt::format("{}: {}", name, text));
  }
  return values;
}

/// A recursion stands once.
std::string chain_of(const contracts::Violation& violation) {
  std::vector<std::string> names;
  for (const contracts::Site* call : violation.calls()) {
    if (names.empty() or names.back() != call->name()) names.push_back(call->name());
  }
  return support::joined(names, " <- ");
}

}  // namespace

std::string headline(const contracts::Violation& violation) {
  return fmt::format("{} {}: {}", is_contract(violation.kind()) ? "breaks" : "meets a run-time error in",
                     violation.name(), violation.meaning());
}

std::string particulars(const contracts::Violation& violation) {
  std::string text;
  for (const std::string& value : values_behind(violation)) text += fmt::format("  {}\n", value);
  if (not violation.calls().empty()) text += wrapped("  in " + chain_of(violation), 5);
  if (violation.location().empty()) return text;
  const bool has_source = violation.meaning() != violation.clause();
  return text + wrapped("  at " + violation.location() + (has_source ? ": " + violation.clause() : ""), 5);
}

std::string one_line(const contracts::Violation& violation) {
  std::vector<std::string> parts = values_behind(violation);
  parts.insert(parts.begin(), headline(violation));
  if (not violation.calls().empty()) parts.push_back("in " + chain_of(violation));
  return support::joined(parts, "; ");
}

std::string detail::cut_short(const contracts::detail::Term& value, std::size_t most) {
  const std::string text = support::printable(chess_spec::detail::short_text(value));
  return text.size() <= most ? text : text.substr(0, std::min(text.rfind(',', most), most)) + ",...";
}

}  // namespace chess_spec::traces
