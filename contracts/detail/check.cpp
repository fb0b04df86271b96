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
#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

std::string unqualified(std::string_view name) { return std::string{name.substr(name.rfind(':') + 1)}; }

void tell_observer(const Site& clause, bool held) { this_thread().observer->evaluated(clause, held); }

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

}  // namespace chess_spec::contracts::detail
