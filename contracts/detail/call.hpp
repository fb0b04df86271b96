#pragma once

// What runs around a function's body: observers, the chain of calls, checks and audits.

#include <array>
#include <type_traits>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// Adds `function` to the chain of the violation in flight, and throws it on.
[[noreturn]] CHESS_SPEC_COLD void rethrow_from(const Site& function, Violation& violation);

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
    // Made in place, the result would have to lie in memory on the common path too.
    auto&& result = run_observed<Place, Parameters...>(body, arguments...);
    return std::remove_reference_t<decltype(result)>(std::move(result));
  }
  try {
    return body(arguments...);
  } catch (Violation& violation) { rethrow_from(site<Place>(), violation); }
}

/// Hands the body that follows it to a closure.
template <class Closure>
struct Call {
  /// Binds less tightly than the * by which an Audit joins the body.
  CHESS_SPEC_ALWAYS_INLINE auto operator+(const auto& body) { return closure(body); }

  Closure closure;
};
template <class Closure>
Call(Closure) -> Call<Closure>;

/// The first argument of a tail-recursive body: see tail_call.hpp.
template <class Next>
concept TailStep = requires(Next next) {
  next.measure;
};

}  // namespace chess_spec::contracts::detail
