#include "chess_spec/contracts/detail/diagnosis.hpp"

#include <gsl/assert>

#include <span>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

void Diagnosis::entered(const Site& function, std::span<const Value> /*arguments*/) {
  if (first_call_ == nullptr) first_call_ = &function;
  open_calls_.emplace_back();
}

/// A Boolean function that is false because of a clause passes the blame on to its caller. Any other Boolean result
/// clears the caller's blame, since the caller's outcome may now be due to that result.
void Diagnosis::returned(const Site& /*function*/, const Value& result) {
  Blame inner = close_call();
  const bool* const held = result.get_if<bool>();
  if (held == nullptr) return;
  if (not *held and inner.is_reason) {
    open_calls_.back() = std::move(inner);
  } else {
    open_calls_.back().is_reason = false;
  }
}

void Diagnosis::failed(const Site& /*function*/, const Violation& /*violation*/) { close_call(); }

void Diagnosis::evaluated(const Site& clause, bool held) {
  open_calls_.back() = held ? Blame{} : Blame{.clause = &clause, .is_reason = true};
}

/// Working out the evidence may have called Boolean functions, so the clause is made the reason again.
void Diagnosis::add_evidence(std::vector<NamedTerm> evidence) {
  Blame& innermost = open_calls_.back();
  innermost.is_reason = innermost.clause != nullptr;
  innermost.evidence = std::move(evidence);
}

Blame Diagnosis::close_call() {
  Expects(open_calls_.size() > 1);
  Blame inner = std::move(open_calls_.back());
  open_calls_.pop_back();
  return inner;
}

}  // namespace chess_spec::contracts::detail
