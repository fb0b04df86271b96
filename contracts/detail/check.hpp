#pragma once

// What CLAUSE, PRE, POST and INVARIANT run: an observer is told of each clause, and a false condition throws.

#include <initializer_list>
#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"

namespace chess_spec::contracts::detail {

/// "BM::pre_move" and "bm.pre_move" give "pre_move".
std::string unqualified(std::string_view name);

CHESS_SPEC_COLD void tell_observer(const Site& clause, bool held);

/// Gives `held` back, and tells the observer of it.
template <class Place>
CHESS_SPEC_INLINE bool clause(bool held, Place /*place*/) {
  if (observed()) tell_observer(site<Place>(), held);
  return held;
}

/// Throws the Violation of a false condition. `names` are those of the `values`, as in "board, mov".
/// A condition is a plain Boolean function, which does not say why it is false. So `again(condition)` evaluates it once
/// more, while a Diagnosis looks for the clause to blame.
[[noreturn]] void throw_violation(Kind kind, const char* contract, const char* names,
                                  std::initializer_list<Value> values, void (*again)(const void*),
                                  const void* condition);

/// Hides the types of the condition and its arguments, so that throw_violation need not be a template.
template <class Condition, class... Arguments>
[[noreturn]] CHESS_SPEC_COLD void fail_condition_cold(Kind kind, const char* contract, const char* names,
                                                      Condition condition, Passed<Arguments>... arguments) {
  const auto bound = [&] { static_cast<void>(condition(arguments...)); };
  const auto again = [](const void* closure) { (*static_cast<decltype(&bound)>(closure))(); };
  throw_violation(kind, contract, names, {Value{arguments}...}, again, &bound);
}

/// What a macro calls when its condition is false. This part is inlined, and only copies the arguments: see Passed.
template <class Condition, class... Arguments>
[[noreturn]] CHESS_SPEC_INLINE void fail_condition(Kind kind, const char* contract, const char* names,
                                                   Condition condition, const Arguments&... arguments) {
  fail_condition_cold<Condition, Arguments...>(kind, contract, names, condition, arguments...);
}

}  // namespace chess_spec::contracts::detail
