#include "chess_spec/proof/function_proof.hpp"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <new>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/fast/faults.hpp"
#include "chess_spec/proof/fast/samples.hpp"
#include "chess_spec/proof/prover_process.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/subjects.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::detail::proof {
namespace {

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
      const bool is_fast = is_of_the_fast_board(candidate.question.function);
      if (auto counterexample = is_fast ? confirmed_on_fast_board(candidate) : confirmed(rules, candidate))
        return {std::move(counterexample)};
    } catch (const std::bad_alloc&) { throw; } catch (const std::exception& error) {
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

/// The cases on the squares where the special moves start come first, so that most faults are found at once.
std::vector<Question> cases_of_fast_board() {
  using enum Function;
  std::vector<Question> cases;
  for (const Function kind : {fast_retrieve, fast_moves, fast_count, fast_after, fast_choice})
    std::ranges::copy(cases_of(kind), std::back_inserter(cases));
  const auto comes_early = [](Question q) {
    const Piece p = piece_numbered(q.piece);
    const int rank = FIDE::own_rank(p.color, p.square);
    if (q.function == fast_moves) return p.square.x == 5 and (rank == 1 or rank == 5);
    return q.function != fast_after or (p.square.x == 5 and (rank <= 2 or rank == 5 or rank == 7));
  };
  std::stable_partition(cases.begin(), cases.end(), comes_early);
  return cases;
}

}  // namespace

std::vector<Question> cases_of(Function function) {
  if (function == Function::fast_board) return cases_of_fast_board();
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

Verdict verdict_on(Rules rules, Function function, const Effort& effort, const std::function<void()>& on_case) {
  if (function == Function::fast_board) {
    if (std::optional<Verdict> failure = failure_of_fast_samples()) return *failure;
  }
  // The work goes on after a doubt, since a later case may still be refuted. But each doubt can take long.
  constexpr int most_doubts = 8;
  const std::vector<Question> cases = cases_of(function);
  Verdict verdict;
  std::vector<ProverProcess> provers(effort.jobs);
  std::size_t taken = 0;
  int doubts = 0;
  std::atomic<bool> enough = false;
  const auto next = [&] {
    support::throw_if_interrupted();
    return enough or taken == cases.size() ? nil : std::optional{cases[taken++]};
  };
  const auto settle = [&](Question about, unsigned job) {
    return outcome_of(rules,
                      provers[job].settle_case({rules, about}, [&] { return not effort.reason_to_stop().empty(); }));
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
    support::in_order(effort.jobs, next, settle, note);
  } catch (const support::Interrupted&) { verdict.reason = effort.reason_to_stop(); } catch (const std::bad_alloc&) {
    verdict.reason = "out of memory";
  }
  if (function == Function::fast_board and doubts > 0 and not verdict.counterexample)
    verdict.counterexample = fast_fault_in_a_game();
  if (verdict.cases == cases.size()) verdict.status = Status::proved;
  if (verdict.counterexample) verdict.status = Status::refuted;
  return verdict;
}

}  // namespace chess_spec::detail::proof
