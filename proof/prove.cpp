#include "chess_spec/proof/prove.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/function_proof.hpp"
#include "chess_spec/proof/theorems.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Keeps the verdict on each function, which takes its lemmas for proved, and makes the verdicts on theorems of them.
class FunctionVerdicts {
 public:
  FunctionVerdicts(Rules rules, const Effort& effort) : rules_{rules}, effort_{effort} {}

  /// Counts the cases of the function into the total that progress is measured by.
  void expect(Function function) {
    const bool is_new = expected_.insert(function).second;
    if (is_new) all_cases_ += cases_of(function).size();
  }

  /// Works the cases of the function out, unless a lemma of it has already failed. Then it is left undecided.
  void settle(Function function) {
    if (verdicts_.contains(function)) return;
    const std::size_t before = cases_done_;
    const auto on_case = [&] {
      ++cases_done_;
      effort_.progress(cases_done_, static_cast<double>(cases_done_) / static_cast<double>(all_cases_));
    };
    std::string obstacle = effort_.reason_to_stop();
    if (obstacle.empty()) obstacle = unproved_premise_of(function);
    verdicts_[function] =
        obstacle.empty() ? verdict_on(rules_, function, effort_, on_case) : Verdict{.reason = obstacle};
    // The cases that were skipped no longer count towards the total.
    all_cases_ -= cases_of(function).size() - (cases_done_ - before);
  }

  /// Sums up those of the theorem's functions that have been settled, as far as the first that is refuted.
  [[nodiscard]] Verdict verdict_of(const Theorem& theorem) const {
    Verdict whole{theorem.name, Status::proved};
    for (const Function function : theorem.functions) {
      whole.all_cases += cases_of(function).size();
      if (whole.counterexample or not verdicts_.contains(function)) continue;
      const Verdict& part = verdicts_.at(function);
      const std::string unproved_premise = part.status == Status::proved ? unproved_premise_of(function) : "";
      whole.status = std::max(whole.status, unproved_premise.empty() ? part.status : Status::undecided);
      whole.cases += unproved_premise.empty() ? part.cases : 0;
      whole.counterexample = part.counterexample;
      if (whole.reason.empty()) whole.reason = part.reason + unproved_premise;
    }
    return whole;
  }

 private:
  /// Says which premise of the function has failed to be proved, or gives "". One that is not settled yet does not
  /// count.
  [[nodiscard]] std::string unproved_premise_of(Function function) const {
    const auto has_failed = [&](Function f) {
      return verdicts_.contains(f) and verdicts_.at(f).status != Status::proved;
    };
    if (has_failed(Function::records)) return verdicts_.at(Function::records).reason;
    for (const Function lemma : description_of(function).lemmas) {
      if (has_failed(lemma)) return "it rests on " + std::string{description_of(lemma).name} + ", which is not proved";
    }
    return "";
  }

  Rules rules_;
  const Effort& effort_;
  std::set<Function> expected_;
  std::size_t all_cases_ = 0;
  std::size_t cases_done_ = 0;
  std::map<Function, Verdict> verdicts_;
};

/// The functions that a theorem rests on, in the order of the theorems. The table in cases.cpp lists the lemmas of a
/// lemma too.
std::set<Function> lemmas_of(const Theorem& theorem) {
  std::set<Function> all;
  for (const Function function : theorem.functions)
    all.insert(description_of(function).lemmas.begin(), description_of(function).lemmas.end());
  return all;
}

/// The theorem's functions, with those last that its others rest on, since a refutation needs no lemma.
std::vector<Function> working_order(const Theorem& theorem) {
  const std::set<Function> lemmas = lemmas_of(theorem);
  std::vector<Function> functions = theorem.functions;
  std::stable_partition(functions.begin(), functions.end(), [&](Function f) { return not lemmas.contains(f); });
  return functions;
}

}  // namespace

std::vector<Verdict> prove(Rules rules, const std::vector<std::string>& names, const Effort& effort) {
  const auto is_named = [&](const Theorem& t) {
    return names.empty() ? not t.must_be_named : std::ranges::count(names, t.name) > 0;
  };
  std::vector<Theorem> named;
  std::ranges::copy_if(theorems(), std::back_inserter(named), is_named);
  FunctionVerdicts by_function{rules, effort};
  by_function.expect(Function::records);
  for (const Theorem& theorem : named) {
    for (const Function function : theorem.functions) by_function.expect(function);
    for (const Function lemma : lemmas_of(theorem)) by_function.expect(lemma);
  }

  by_function.settle(Function::records);
  for (const Theorem& theorem : named) {
    for (const Function function : working_order(theorem)) {
      if (not by_function.verdict_of(theorem).counterexample) by_function.settle(function);
    }
  }
  // A refutation needs no lemma, so those that were not named come last.
  for (const Theorem& theorem : named) {
    for (const Function lemma : lemmas_of(theorem)) {
      if (by_function.verdict_of(theorem).status == Status::proved) by_function.settle(lemma);
    }
  }

  std::vector<Verdict> verdicts;
  for (const Theorem& theorem : theorems()) {
    const Verdict verdict = by_function.verdict_of(theorem);
    if (is_named(theorem) or verdict.status != Status::proved) verdicts.push_back(verdict);
  }
  return verdicts;
}

}  // namespace chess_spec::detail::proof
