#include <gsl/assert>
#include <string>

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

void throw_broken(Kind kind, const char* contract, const char* names, std::initializer_list<Value> values) {
  Expects(last_false_clause != nullptr);
  std::vector<Argument> arguments;
  std::string_view rest = names;
  for (const Value& value : values) {
    const std::size_t comma = rest.find(", ");
    arguments.push_back({std::string{rest.substr(0, comma)}, value.text()});
    if (comma != std::string_view::npos) rest.remove_prefix(comma + 2);
  }
  std::string_view name = contract;
  name.remove_prefix(name.rfind(':') + 1);
  throw Violation{kind,
                  std::string{name},
                  std::string{last_false_clause->clause},
                  std::move(arguments),
                  last_false_clause,
                  evidence_of == last_false_clause ? last_evidence : std::vector<Argument>{}};
}

}  // namespace chess_spec::contracts::detail
