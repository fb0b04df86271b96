#pragma once

// What CLAUSE, PRE, POST and INVARIANT run: an observer is told of each clause, and a false condition throws.

#include <initializer_list>
#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"

namespace chess_spec::contracts::detail {

/// "BM::pre_move" gives "pre_move".
std::string unqualified(std::string_view name);

CHESS_SPEC_COLD void tell_observer(const Site& clause, bool held);

template <class Place>
CHESS_SPEC_INLINE bool clause(bool held, Place /*place*/) {
  if (observed()) tell_observer(site<Place>(), held);
  return held;
}

/// A condition is a plain Boolean function. So to find the clause that made it false, `again` evaluates `condition`
/// once more, observed.
[[noreturn]] void throw_broken(Kind kind, const char* contract, const char* names, std::initializer_list<Value> values,
                               void (*again)(const void*), const void* condition);

template <class Condition, class... Arguments>
[[noreturn]] CHESS_SPEC_COLD void broken_with(Kind kind, const char* contract, const char* names, Condition condition,
                                              Passed<Arguments>... arguments) {
  const auto bound = [&] { static_cast<void>(condition(arguments...)); };
  const auto again = [](const void* closure) { (*static_cast<decltype(&bound)>(closure))(); };
  throw_broken(kind, contract, names, {Value{arguments}...}, again, &bound);
}

template <class Condition, class... Arguments>
[[noreturn]] CHESS_SPEC_INLINE void broken(Kind kind, const char* contract, const char* names, Condition condition,
                                           const Arguments&... arguments) {
  broken_with<Condition, Arguments...>(kind, contract, names, condition, arguments...);
}

}  // namespace chess_spec::contracts::detail
