#include "chess_spec/traces/explain/violation_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

using contracts::detail::Term;
using detail::chain_of;
using detail::values_behind;

/// An argument that takes more characters than this is better seen in the diagram.
constexpr std::size_t longest_argument = 12;
/// What a postcondition calls the result that it judges.
constexpr std::string_view result_name = "result";
/// A line of the particulars that is continued goes on under its text, after "  in " or "  at ".
constexpr std::size_t particulars_indent = 5;

}  // namespace

std::vector<std::string> detail::values_behind(const contracts::Violation& violation) {
  std::vector<std::string> values;
  std::string evidence_text;
  for (const auto& [label, value] : violation.evidence_terms()) {
    values.push_back(fmt::format("{}: {}", label, cut_short(value)));
    evidence_text += chess_spec::detail::short_text(value);
  }
  for (const auto& [name, value] : violation.argument_terms()) {
    if (name == result_name or value.kind == Term::Kind::set) continue;
    const std::string text = cut_short(value);
    const bool reader_has_seen_it = evidence_text.find(text) != std::string::npos;
    if (text.size() <= longest_argument and not reader_has_seen_it) values.push_back(fmt::format("{}: {}", name, text));
  }
  return values;
}

std::string detail::chain_of(const contracts::Violation& violation) {
  std::vector<std::string> names;
  for (const contracts::Site* call : violation.calls()) {
    if (names.empty() or names.back() != call->name()) names.push_back(call->name());
  }
  return support::joined(names, " <- ");
}

std::string headline(const contracts::Violation& violation) {
  return fmt::format("{} {}: {}", is_contract(violation.kind()) ? "breaks" : "meets a run-time error in",
                     violation.name(), violation.meaning());
}

std::string particulars(const contracts::Violation& violation) {
  std::string text;
  for (const std::string& value : values_behind(violation)) text += fmt::format("  {}\n", value);
  if (not violation.calls().empty()) text += wrapped("  in " + chain_of(violation), particulars_indent);
  if (violation.location().empty()) return text;
  // A clause without a phrase has its source in the headline already.
  const bool has_phrase = violation.meaning() != violation.clause();
  return text +
         wrapped("  at " + violation.location() + (has_phrase ? ": " + violation.clause() : ""), particulars_indent);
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
