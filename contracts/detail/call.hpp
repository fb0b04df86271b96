#pragma once

// What DEFINE runs around a function's body: it tells the observer of the call, and adds the function to the chain of
// calls of a violation. `Place` stands for the function, as in sites.hpp.

#include <array>
#include <type_traits>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// Adds `function` to the chain of the violation in flight, and throws it on.
[[noreturn]] CHESS_SPEC_COLD void rethrow_from(const Site& function, Violation& violation);

/// Runs a function's body, and tells the observer of its arguments and its result.
template <class Place, class... Parameters>
CHESS_SPEC_COLD auto run_observed(auto body, Passed<Parameters>... arguments) {
  this_thread().observer->entered(site<Place>(), std::array<Value, sizeof...(arguments)>{Value{arguments}...});
  try {
    auto result = body(arguments...);
    this_thread().observer->returned(site<Place>(), Value{result});
    return result;
  } catch (Violation& violation) { rethrow_from(site<Place>(), violation); }
}

/// Runs a function's body. Unobserved, the only cost is one test: the chain of calls is collected while a violation
/// unwinds.
template <class Place, class... Parameters>
CHESS_SPEC_INLINE auto run(const auto& body, std::remove_reference_t<Parameters>&... arguments) {
  if (observed()) {
    // The result is moved on purpose. If run_observed made it in place, it would lie in memory on the common path too.
    auto&& result = run_observed<Place, Parameters...>(body, arguments...);
    return std::remove_reference_t<decltype(result)>(std::move(result));
  }
  try {
    return body(arguments...);
  } catch (Violation& violation) { rethrow_from(site<Place>(), violation); }
}

/// DEFINE expands to `return Call{closure} + [&](parameters)`, so the braces that follow the macro become the body of a
/// lambda. The + hands that body to the closure, which runs it.
template <class Closure>
struct Call {
  /// AUDIT and REMEMBERED wrap the body with a *, which binds more tightly than this operator.
  CHESS_SPEC_ALWAYS_INLINE auto operator+(const auto& body) { return closure(body); }

  Closure closure;
};
template <class Closure>
Call(Closure) -> Call<Closure>;

/// The extra first argument of a tail-recursive body, by which its wrappers recognise it: see tail_call.hpp.
template <class Next>
concept IsNextCall = requires(Next next) {
  next.measure;
};

}  // namespace chess_spec::contracts::detail
