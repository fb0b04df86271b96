#include <gsl/assert>
#include <string>

#include "chess_spec/contracts/detail/audit.hpp"
#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/check.hpp"
#include "chess_spec/contracts/evidence.hpp"

namespace chess_spec::contracts::detail {

void rethrow_from(const Site& function, Violation& violation) {
  violation.leave(function);
  if (observer != nullptr) observer->failed(function, violation);
  throw;
}

bool steadily_observed() noexcept { return observer != nullptr; }

// A clause that has evidence notes it anew whenever it is false, so this is never stale.
static thread_local std::vector<Argument> last_evidence;
static thread_local const Site* evidence_of = nullptr;

bool note_evidence(std::vector<Argument> evidence) {
  last_evidence = std::move(evidence);
  evidence_of = last_false_clause;
  return false;
}

void tell_observer(const Site& clause, bool held) { observer->evaluated(clause, held); }

static std::string unqualified(std::string_view name) { return std::string{name.substr(name.rfind(':') + 1)}; }

void rethrow_audited(const char* contract, const Violation& violation) {
  const auto& calls = violation.calls();
  const bool in_precondition = not calls.empty() and calls.back()->name().find("`pre_") != std::string::npos;
  if (not level.audits() or violation.kind() <= Kind::measure or in_precondition) throw;
  std::vector<Argument> evidence = violation.arguments();
  evidence.insert(evidence.begin(), {"instead", violation.what()});
  Violation no_result{Kind::postcondition, unqualified(contract), "there is a result", violation.arguments(), nullptr,
                      std::move(evidence)};
  for (const Site* call : calls) no_result.leave(*call);
  throw std::move(no_result);
}

void throw_broken(Kind kind, const char* contract, const char* names, std::initializer_list<Value> values) {
  Expects(last_false_clause != nullptr);
  std::vector<Argument> arguments;
  std::string_view rest = names;
  for (const Value& value : values) {
    const std::size_t comma = rest.find(", ");
    arguments.push_back({std::string{rest.substr(0, comma)}, value.text()});
    if (comma != std::string_view::npos) rest.remove_prefix(comma + 2);
  }
  throw Violation{kind,
                  unqualified(contract),
                  std::string{last_false_clause->clause},
                  std::move(arguments),
                  last_false_clause,
                  evidence_of == last_false_clause ? last_evidence : std::vector<Argument>{}};
}

}  // namespace chess_spec::contracts::detail
