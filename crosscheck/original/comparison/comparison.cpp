#include "chess_spec/crosscheck/original/comparison/comparison.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"
#include "chess_spec/crosscheck/original/comparison/oddity.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/evaluation.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/defects.hpp"

namespace chess_spec::crosscheck {
namespace {

/// Less is simpler. A position that a game could have tells most, then a call that should have a result rather than
/// fail, and then a short one.
using Complexity = std::tuple<Oddity, bool, std::size_t>;

Complexity complexity_of(const Disagreement& found) {
  return {oddity_of(found.asked, found.expected), is_failure(found.expected), call_text(found.asked).size()};
}

std::pair<bool, std::size_t> complexity_of(const FideDifference& found) {
  return {is_failure(found.original), call_text(found.asked).size()};
}

template <class Example>
void add_to_tally(std::map<std::string, Tally<Example>>& tallies, const std::string& key, const Example& found) {
  Tally<Example>& tally = tallies.try_emplace(key, Tally<Example>{0, found}).first->second;
  ++tally.count;
  if (complexity_of(found) < complexity_of(tally.simplest)) tally.simplest = found;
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
    if (pinned.definitions.contains(name)) {
      missing.push_back(name + " is in your model, but not in the C++.");
    } else {
      added.insert(name);
    }
  }
  for (const std::string& name : translated_definitions()) {
    if (not edition.definitions.contains(name) and not edition.needless_measures.contains(name))
      missing.push_back(fmt::format("Your model lacks {}.", name));
  }
}

void Comparison::add(const Question& question, const Reply& reply) {
  // A function that the VDM++ lacks is in `missing`, and is not reported again for each call.
  if (translated_definitions().contains(question.function) and not edition.definitions.contains(question.function))
    return;
  if (question.kind == Question::Kind::call) functions_asked.insert(question.function);
  if (question.kind == Question::Kind::ply) ++plies_asked;
  ++questions_by_subject[question.subject()];

  const Answer yours = answer_of(reply);
  const Evaluation evaluation{question};
  const Answer expected = evaluation.answer_under(rules);
  if (yours == expected) {
    agreeing.emplace_back(question, yours);
  } else {
    differing.emplace_back(question, yours);
    add_to_tally(wrong, question.name(), Disagreement{question, yours, expected});
  }
  if (rules == Rules::original() and not in_elems(question.function, asked_conditions()))
    compare_with_fide(question, evaluation, expected);
}

void Comparison::compare_with_fide(const Question& question, const Evaluation& evaluation,
                                   const Answer& under_original) {
  const FideDifference found{question, under_original, evaluation.answer_under(Rules::fide())};
  if (found.fide == found.original) return;
  const auto causes = causes_of_fide_difference([&](Rules these) { return evaluation.answer_under(these); });
  if (causes.empty()) add_to_tally(unexplained, question.name(), found);
  for (const std::string& cause : causes) add_to_tally(fide_differences, cause, found);
}

bool Comparison::has_findings() const { return not(wrong.empty() and missing.empty() and unexplained.empty()); }

bool Comparison::passes() const { return not has_findings() and hardly_asked.empty(); }

std::size_t Comparison::times_asked(const std::string& subject) const {
  const auto found = questions_by_subject.find(subject);
  return found == questions_by_subject.end() ? 0 : found->second;
}

std::vector<Disagreement> Comparison::disagreements() const {
  std::multimap<std::tuple<bool, bool, bool, Complexity>, Disagreement> ranked;
  for (const auto& [name, tally] : wrong) {
    const std::string subject = tally.simplest.asked.subject();
    const Complexity complexity = complexity_of(tally.simplest);
    const bool impossible = std::get<Oddity>(complexity).impossible;
    ranked.emplace(std::tuple{impossible, not changed.contains(subject), older.contains(subject), complexity},
                   tally.simplest);
  }
  return seq_image(ranked, [](const auto& entry) { return entry.second; });
}

std::vector<Disagreement> Comparison::chief_disagreements() const {
  constexpr std::size_t most = 3;
  std::vector<Disagreement> chief;
  for (const Disagreement& found : disagreements()) {
    if (chief.empty() or (chief.size() < most and changed.contains(found.asked.subject()))) chief.push_back(found);
  }
  return chief;
}

std::optional<Rules> Comparison::rules_that_fit() const {
  const auto given_by = [](Rules other) {
    return [other](const std::pair<Question, Answer>& entry) { return evaluate(other, entry.first) == entry.second; };
  };
  const auto mends_some_and_breaks_none = [&](Rules other) {
    return exists(differing, given_by(other)) and forall(agreeing, given_by(other));
  };
  Rules candidate = rules;
  for (const Correction correction :
       traces::detail::corrections_passing_when_switched(rules, mends_some_and_breaks_none))
    candidate = traces::detail::switched(candidate, correction);
  if (candidate != rules and forall(differing, given_by(candidate)) and forall(agreeing, given_by(candidate)))
    return candidate;
  return nil;
}

}  // namespace chess_spec::crosscheck
