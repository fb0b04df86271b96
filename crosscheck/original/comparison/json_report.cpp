#include "chess_spec/crosscheck/original/comparison/json_report.hpp"

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"
#include "chess_spec/crosscheck/original/comparison/reason.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/expression.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::crosscheck {
namespace {

support::Json disagreement_entry(const Disagreement& found, const Comparison& comparison) {
  const SetDifference difference = set_difference(found);
  return {{"kind", "answer"},
          {"function", found.asked.name()},
          {"place", comparison.edition.place_of(found.asked.subject())},
          {"call", call_text(found.asked)},
          {"your_model", answer_text(found.yours)},
          {"expected", answer_text(found.expected)},
          {"extra", detail::short_text(difference.extra)},
          {"missing", detail::short_text(difference.missing)},
          {"reason", reason_for(found, comparison.agreeing).sentences},
          {"expression", expression_of(found.asked)}};
}

support::Json finding_entries(const Comparison& comparison) {
  support::Json entries = support::Json::array();
  for (const Disagreement& found : comparison.disagreements()) entries.push_back(disagreement_entry(found, comparison));
  for (const std::string& sentence : comparison.missing)
    entries.push_back({{"kind", "definition"}, {"message", sentence}});
  for (const auto& [name, tally] : comparison.unexplained)
    entries.push_back({{"kind", "departure"}, {"call", call_text(tally.simplest.asked)}});
  return entries;
}

support::Json fields_on_what_was_compared(const Comparison& comparison) {
  support::Json changed = support::Json::object();
  for (const std::string& name : comparison.changed) changed[name] = comparison.times_asked(name);
  const std::optional<Rules> fitting = comparison.rules_that_fit();
  return {{"changed", changed},
          {"hardly_asked", comparison.hardly_asked},
          {"added", comparison.added},
          {"questions", comparison.agreeing.size() + comparison.differing.size()},
          {"older_edition", not comparison.older.empty()},
          {"corrections", corrections_in(comparison.rules)},
          {"fits_corrections", fitting ? support::Json(corrections_in(*fitting)) : support::Json{}}};
}

}  // namespace

std::string json_on(const std::optional<Comparison>& comparison, const std::string& status, const std::string& message,
                    std::uint64_t seed) {
  support::Json all{{"format", "chess-spec-crosscheck"}, {"version", 1}, {"status", status}, {"seed", seed}};
  all["disagreements"] = comparison ? finding_entries(*comparison) : support::Json::array();
  if (not message.empty()) all["message"] = message;
  if (comparison) all.update(fields_on_what_was_compared(*comparison));
  return support::dump(all) + '\n';
}

}  // namespace chess_spec::crosscheck
