#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/evidence.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {
namespace {

// Finds the clause that made a condition false, and its evidence.

/// Within one call.
struct Blame {
  const Site* clause = nullptr;  ///< the last that was false
  bool stands = false;           ///< nothing has been true since, so it is why the call is false
  std::vector<NamedTerm> evidence = {};
};

class Diagnosis final : public Observer {
 public:
  void entered(const Site& function, std::span<const Value> /*arguments*/) override {
    if (first_call == nullptr) first_call = &function;
    calls.emplace_back();
  }
  void returned(const Site& /*function*/, const Value& result) override {
    Blame inner = leave();
    const bool* const held = result.get_if<bool>();
    if (held == nullptr) return;
    if (not *held and inner.stands) {
      calls.back() = std::move(inner);
    } else {
      calls.back().stands = false;
    }
  }
  void failed(const Site& /*function*/, const Violation& /*violation*/) override { leave(); }
  void evaluated(const Site& clause, bool held) override { calls.back() = held ? Blame{} : Blame{&clause, true}; }

  std::vector<Blame> calls{1};
  const Site* first_call = nullptr;

 private:
  Blame leave() {
    Expects(calls.size() > 1);
    Blame inner = std::move(calls.back());
    calls.pop_back();
    return inner;
  }
};

std::string unqualified(std::string_view name) { return std::string{name.substr(name.rfind(':') + 1)}; }

}  // namespace

void rethrow_from(const Site& function, Violation& violation) {
  violation.leave(function);
  if (observed()) this_thread().observer->failed(function, violation);
  throw;
}

void tell_observer(const Site& clause, bool held) { this_thread().observer->evaluated(clause, held); }

std::uint32_t recursion_after(const Site& function, long previous, long measure) {
  Expects(measure >= 0 and previous >= 0);
  constexpr std::uint32_t measures = 1U << 18U;
  const auto number = [&](long value) {
    if (value == no_measure) return std::uint32_t{0};
    const bool fits = value < measures and function.index + 1 < tangled / measures;
    return fits ? static_cast<std::uint32_t>((function.index + 1) * measures + static_cast<std::size_t>(value))
                : tangled;
  };
  const std::uint32_t before = this_thread().setting.recursion;
  if (measure == no_measure and previous == no_measure) return before;
  return before != tangled and before == number(previous) ? number(measure) : tangled;
}

bool note_evidence(std::vector<NamedTerm> evidence) {
  if (auto* const diagnosis = dynamic_cast<Diagnosis*>(this_thread().observer)) {
    Blame& blame = diagnosis->calls.back();
    blame = {blame.clause, blame.clause != nullptr, std::move(evidence)};
  }
  return false;
}

void throw_broken(Kind kind, const char* contract, const char* names, std::initializer_list<Value> values,
                  void (*again)(const void*), const void* condition) {
  std::vector<NamedTerm> arguments;
  std::string_view rest = names;
  for (const Value& value : values) {
    const std::size_t comma = rest.find(", ");
    arguments.push_back({std::string{rest.substr(0, comma)}, value.term()});
    if (comma != std::string_view::npos) rest.remove_prefix(comma + 2);
  }
  Diagnosis diagnosis;
  {
    const Observing observing{&diagnosis};
    again(condition);
  }
  const std::string name = unqualified(contract);
  Blame& blame = diagnosis.calls.front();
  if (blame.stands) {
    throw Violation{ViolationTerms{std::move(arguments), std::move(blame.evidence)}, kind, name,
                    std::string{blame.clause->clause}, blame.clause};
  }
  const bool is_defined = diagnosis.first_call != nullptr and diagnosis.first_call->definition == name;
  throw Violation{ViolationTerms{std::move(arguments)}, kind, name, name + '(' + names + ')',
                  is_defined ? diagnosis.first_call : nullptr};
}

void rethrow_audited(const char* contract, const Violation& violation) {
  const auto& calls = violation.calls();
  const bool in_precondition = not calls.empty() and contract_stated_by(calls.back()->definition) == Kind::precondition;
  if (not level().audits() or is_contract(violation.kind()) or in_precondition) throw;
  ViolationTerms terms{violation.argument_terms(), violation.argument_terms()};
  terms.noted.insert(terms.noted.begin(), {"instead", {Term::Kind::verbatim, violation.what()}});
  Violation no_result{std::move(terms), Kind::postcondition, unqualified(contract), "there is a result", nullptr};
  for (const Site* call : calls) no_result.leave(*call);
  throw std::move(no_result);
}

}  // namespace chess_spec::contracts::detail
