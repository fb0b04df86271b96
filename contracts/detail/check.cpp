#include "chess_spec/contracts/detail/check.hpp"

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/diagnosis.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {
namespace {

/// Pairs each value with its name. `names` is a macro's list of arguments, as in "board, mov".
std::vector<NamedTerm> named_terms(std::string_view names, std::initializer_list<Value> values) {
  constexpr std::string_view separator = ", ";
  std::vector<NamedTerm> terms;
  for (const Value& value : values) {
    const std::size_t end = names.find(separator);
    terms.push_back({std::string{names.substr(0, end)}, value.term()});
    if (end != std::string_view::npos) names.remove_prefix(end + separator.size());
  }
  return terms;
}

}  // namespace

std::string unqualified(std::string_view name) { return std::string{name.substr(name.find_last_of(":.") + 1)}; }

void tell_observer(const Site& clause, bool held) { this_thread().observer->evaluated(clause, held); }

void throw_violation(Kind kind, const char* contract, const char* names, std::initializer_list<Value> values,
                     void (*again)(const void*), const void* condition) {
  std::vector<NamedTerm> arguments = named_terms(names, values);
  Diagnosis diagnosis;
  {
    const Observing observing{&diagnosis};
    again(condition);
  }
  const std::string name = unqualified(contract);
  Blame blame = diagnosis.blame();
  if (blame.is_reason) {
    throw Violation{ViolationTerms{std::move(arguments), std::move(blame.evidence)}, kind, name,
                    std::string{blame.clause->clause}, blame.clause};
  }
  // With no clause to blame, the violation quotes the call. It has a place only if the condition has a DEFINE.
  const Site* const first_call = diagnosis.first_call();
  const bool is_defined = first_call != nullptr and first_call->definition == name;
  throw Violation{ViolationTerms{std::move(arguments)}, kind, name, name + '(' + names + ')',
                  is_defined ? first_call : nullptr};
}

}  // namespace chess_spec::contracts::detail
