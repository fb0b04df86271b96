#include "chess_spec/contracts/detail/audit.hpp"

#include <utility>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/check.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

void rethrow_audited(const char* contract, const Violation& violation) {
  const auto& calls = violation.calls();
  // A call whose precondition cannot be evaluated was promised nothing.
  const bool in_precondition = not calls.empty() and contract_stated_by(calls.back()->definition) == Kind::precondition;
  if (not level().audits() or is_contract(violation.kind()) or in_precondition) throw;
  ViolationTerms terms{violation.argument_terms(), violation.argument_terms()};
  terms.noted.insert(terms.noted.begin(), {"instead", {Term::Kind::verbatim, violation.what()}});
  Violation no_result{std::move(terms), Kind::postcondition, unqualified(contract), "there is a result", nullptr};
  for (const Site* call : calls) no_result.leave(*call);
  throw std::move(no_result);
}

}  // namespace chess_spec::contracts::detail
