#include "chess_spec/crosscheck/original/comparison/comparison.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// A call that should have a result tells more than one that should fail.
auto obscurity_of(const Disagreement& found) {
  return std::pair{is_failure(found.expected), call_text(found.asked).size()};
}

void note(Comparison::Tally& tally, const Disagreement& found) {
  if (tally.count++ == 0 or obscurity_of(found) < obscurity_of(tally.plainest)) tally.plainest = found;
}

}  // namespace

Comparison::Comparison(Edition model, Rules expected)
    : edition{std::move(model)}, rules{expected}, older{older_definitions(edition.definition_checksums)} {
  const Edition& pinned = pinned_edition();
  for (const std::string& name : changed_definitions(pinned.definition_checksums, edition.definition_checksums)) {
    if (pinned.definition_checksums.contains(name) and not older.contains(name)) changed.insert(name);
  }
  for (const std::string& name : edition.definitions) {
    if (translated_definitions().contains(name)) continue;
    if (pinned.definitions.contains(name)) missing.push_back(name + " is in your model, but not in the C++.");
    if (not pinned.definitions.contains(name)) added.insert(name);
  }
  for (const std::string& name : translated_definitions()) {
    if (not edition.definitions.contains(name) and not edition.needless_measures.contains(name))
      missing.push_back(fmt::format("Your model lacks {}.", name));
  }
}

void Comparison::add(const Question& question, const Reply& reply) {
  // That a function is missing is said once.
  if (translated_definitions().contains(question.function) and not edition.definitions.contains(question.function))
    return;
  ++asked[question.function];
  const Disagreement answers{question, answer_of(reply), evaluate(rules, question)};
  (answers.yours == answers.expected ? agreeing : differing).emplace_back(question, answers.yours);
  if (answers.yours != answers.expected) note(wrong[question.function], answers);

  if (rules != Rules::original() or in_elems(question.function, asked_conditions())) return;
  const Disagreement departure{question, evaluate(Rules::fide(), question), answers.expected};
  if (departure.yours == departure.expected) return;
  const auto causes = causes_of_departure([&](Rules these) { return evaluate(these, question); });
  if (causes.empty()) note(unexplained[question.function], departure);
  for (const std::string& cause : causes) note(departures[cause], departure);
}

std::size_t Comparison::times_asked(const std::string& subject) const {
  std::size_t times = 0;
  for (const auto& [function, count] : asked) times += subject_of(function) == subject ? count : 0;
  return times;
}

std::vector<Disagreement> Comparison::disagreements() const {
  auto all = seq_image(wrong, [](const auto& entry) { return entry.second.plainest; });
  const auto rank = [&](const Disagreement& found) {
    const std::string subject = subject_of(found.asked.function);
    return std::tuple{not changed.contains(subject), older.contains(subject), obscurity_of(found)};
  };
  std::stable_sort(all.begin(), all.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  return all;
}

std::vector<Disagreement> Comparison::chief_disagreements() const {
  std::vector<Disagreement> chief;
  for (const Disagreement& found : disagreements()) {
    if (chief.empty() or (chief.size() < 3 and changed.contains(subject_of(found.asked.function))))
      chief.push_back(found);
  }
  return chief;
}

std::optional<Rules> Comparison::rules_that_fit() const {
  const auto given_by = [](Rules other) {
    return [other](const auto& exchange) { return evaluate(other, exchange.first) == exchange.second; };
  };
  const auto helps = [&](Rules other) {
    return exists(differing, given_by(other)) and forall(agreeing, given_by(other));
  };
  Rules all = rules;
  for (const Correction correction : traces::detail::switches_that(rules, helps))
    all = traces::detail::switched(all, correction);
  return all != rules and forall(differing, given_by(all)) and forall(agreeing, given_by(all)) ? std::optional{all}
                                                                                               : nil;
}

}  // namespace chess_spec::crosscheck
