#include "chess_spec/proof/theorems.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/prover_process.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/subjects.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::detail::proof {
namespace {

std::vector<Question> cases_of(Function function) {
  std::vector<Question> cases;
  for (unsigned number = 0; number < Numbering<Piece>::count; ++number) {
    if (is_subject(function, piece_numbered(number))) cases.push_back({function, number});
  }
  // The model asks has_moved about kings at home, so a counterexample about one says the most.
  const auto is_about_ke1 = [](Question q) {
    return piece_numbered(q.piece) == Piece{PieceType::king, {5, 1}, Color::white};
  };
  if (function == Function::has_moved) std::stable_partition(cases.begin(), cases.end(), is_about_ke1);
  return cases;
}

/// What became of one case.
struct CaseOutcome {
  std::optional<Counterexample> counterexample = {};
  std::string doubt = {};

  /// support::in_order asks this of what it queues.
  [[nodiscard]] static std::size_t bytes() { return sizeof(CaseOutcome); }
};

/// Tries the prover's candidates on the ordinary model. One that does not fail there leaves a doubt.
CaseOutcome outcome_of(Rules rules, const CaseResult& result) {
  for (const Candidate& candidate : result.failures) {
    try {
      if (auto counterexample = confirmed(rules, candidate)) return {std::move(counterexample)};
    } catch (const std::exception& error) {
      return {nil, "the model throws in " + call_in(candidate) + ": " + error.what()};
    }
  }
  if (not result.failures.empty() and result.doubt.empty())
    return {nil, "the prover cannot rule out a failure of calls like " + call_in(result.failures.front()) +
                     ", though that one does not fail"};
  if (not result.ambiguous.empty())
    return {nil, "its postcondition is not shown to allow only one result of " + call_in(result.ambiguous.front())};
  return {nil, result.doubt};
}

/// Hands the cases of one function out to the provers. It stops at the first counterexample in the order of the cases,
/// so the number of jobs does not change the verdict.
Verdict verdict_on(Rules rules, Function function, unsigned jobs, const std::function<void()>& on_case) {
  // The work goes on after a doubt, since a later case may still be refuted. But each doubt can take long.
  constexpr int most_doubts = 8;
  const std::vector<Question> cases = cases_of(function);
  Verdict verdict;
  std::vector<ProverProcess> provers(jobs);
  std::size_t taken = 0;
  int doubts = 0;
  std::atomic<bool> enough = false;
  const auto next = [&] {
    support::throw_if_interrupted();
    return enough or taken == cases.size() ? nil : std::optional{cases[taken++]};
  };
  const auto settle = [&](Question about, unsigned job) {
    return outcome_of(rules, provers[job].settle_case({rules, about}));
  };
  const auto note = [&](CaseOutcome outcome) {
    if (enough) return;
    if (outcome.doubt.empty()) {
      ++verdict.cases;
    } else {
      if (doubts == 0) verdict.reason = outcome.doubt;
      ++doubts;
    }
    verdict.counterexample = std::move(outcome.counterexample);
    enough = verdict.counterexample or doubts == most_doubts;
    on_case();
  };
  try {
    support::in_order(jobs, next, settle, note);
  } catch (const support::Interrupted&) { verdict.reason = "interrupted"; }
  if (verdict.cases == cases.size()) verdict.status = Status::proved;
  if (verdict.counterexample) verdict.status = Status::refuted;
  return verdict;
}

/// Keeps the verdict on each function, which takes its lemmas for proved, and makes the verdicts on theorems of them.
class FunctionVerdicts {
 public:
  FunctionVerdicts(Rules rules, unsigned jobs, const Progress& progress)
      : rules_{rules}, jobs_{jobs}, progress_{progress} {}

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
      if (progress_) progress_(cases_done_, static_cast<double>(cases_done_) / static_cast<double>(all_cases_));
    };
    const std::string unproved_premise = support::interrupt_requested ? "interrupted" : unproved_premise_of(function);
    verdicts_[function] =
        unproved_premise.empty() ? verdict_on(rules_, function, jobs_, on_case) : Verdict{.reason = unproved_premise};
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
  unsigned jobs_;
  const Progress& progress_;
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

}  // namespace

std::span<const Theorem> theorems() {
  using enum Function;
  static const std::vector<Theorem> all{
      {"patterns", "Each piece's ordinary moves are those of the Laws", {type_based_moves}},
      {"check", "in_check and attackers find exactly the attacks", {in_check, attackers}},
      {"double-step", "A pawn advances two squares exactly when it may", {pawn_move_two}},
      {"promotion", "A pawn that reaches the last rank has four choices", {pawn_promotion}},
      {"en-passant", "A pawn takes en passant exactly when it may", {en_passant}},
      {"castling", "A king castles exactly when nothing hinders it", {has_moved, castling_possible, castling_legal}},
      {"self-check", "puts_in_check finds the moves that expose the king", {puts_in_check}},
      {"legal-moves", "A piece's possible moves are its legal ones", {possible_moves}},
      {"making-a-move", "A move changes what it should, and nothing else", {move}},
      {"endings",
       "A move passes the turn, and is mate or stalemate exactly when the Laws say so",
       {legal_moves, can_move, is_legal, game_move}}};
  return all;
}

const char* name_of(Status status) {
  return std::array{"proved", "undecided", "refuted"}.at(static_cast<std::size_t>(status));
}

std::vector<Verdict> prove(Rules rules, const std::vector<std::string>& names, unsigned jobs,
                           const Progress& progress) {
  const auto is_named = [&](const Theorem& t) { return names.empty() or std::ranges::count(names, t.name) > 0; };
  std::vector<Theorem> named;
  std::ranges::copy_if(theorems(), std::back_inserter(named), is_named);
  FunctionVerdicts by_function{rules, jobs, progress};
  by_function.expect(Function::records);
  for (const Theorem& theorem : named) {
    for (const Function function : theorem.functions) by_function.expect(function);
    for (const Function lemma : lemmas_of(theorem)) by_function.expect(lemma);
  }

  by_function.settle(Function::records);
  for (const Theorem& theorem : named) {
    for (const Function function : theorem.functions) {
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
