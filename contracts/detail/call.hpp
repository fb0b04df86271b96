#pragma once

// What runs around a function's body: observers, the chain of calls, checks and audits.

#include <array>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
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

/// An implicit definition promises a result. So at audit a run-time error in the body breaks `contract`.
[[noreturn]] CHESS_SPEC_COLD void rethrow_audited(const char* contract, const Violation& violation);

/// The first argument of a tail-recursive body: see tail_call.hpp.
template <class Next>
concept TailStep = requires(Next next) {
  next.measure;
};

/// What AUDIT puts after the body of the function at `Place`. The closure types `Name` and `Post` give the
/// postcondition's name, and call it.
template <class Place, class Name, class Post>
struct Audit {
  constexpr Audit(Place /*place*/, Name /*name*/, Post /*post*/) {}

  template <class... Values>
  __attribute__((noinline)) static void check(Passed<Values>... values) {
    if (Post{}(values...)) return;
    const std::string_view parameters = site<Place>().parameters;
    const std::string names = parameters.empty() ? "result" : std::string{parameters} + ", result";
    broken(Kind::postcondition, Name{}(), names.c_str(), Post{}, values...);
  }

  template <class Body>
  struct Audited {
    template <class... Arguments>
    CHESS_SPEC_ALWAYS_INLINE auto operator()(const Arguments&... arguments) const {
      auto result = run(arguments...);
      audit(result, arguments...);
      return result;
    }
    /// One step of a tail recursion has no result yet. The loop calls `audit` when it ends.
    template <TailStep Next>
    CHESS_SPEC_ALWAYS_INLINE auto operator()(Next& next, const auto&... arguments) const {
      return run(next, arguments...);
    }

    template <class Result, class... Arguments>
    CHESS_SPEC_ALWAYS_INLINE static void audit(const Result& result, const Arguments&... arguments) {
      if (CHESS_SPEC_DETAIL_SELDOM(level().audits())) check<Arguments..., Result>(arguments..., result);
    }
    CHESS_SPEC_ALWAYS_INLINE auto run(auto&... arguments) const {  // NOLINT(modernize-use-nodiscard)
      try {
        return body(arguments...);
      } catch (const Violation& violation) { rethrow_audited(Name{}(), violation); }
    }

    [[no_unique_address]] Body body;
  };

  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE friend Audited<Body> operator*(Body body, Audit /*audit*/) {
    return {body};
  }
};

inline constexpr long no_measure = std::numeric_limits<long>::max();

/// The measure of the innermost active call of the function at `Place`.
template <class Place>
inline constinit thread_local long active_measure = no_measure;

/// Whether a call succeeds depends on the measures around it, so a Setting has a number for them: 0 outside any
/// recursion, one of its own for each measure of each function, and this for several functions at once.
inline constexpr std::uint32_t tangled = std::numeric_limits<std::uint32_t>::max();
std::uint32_t recursion_after(const Site& function, long previous, long measure);

/// Lasts as long as a call that has a MEASURE.
template <class Place>
class Measured {
 public:
  explicit Measured(long measure)
      : recursion_{this_thread().setting.recursion, recursion_after(site<Place>(), active_measure<Place>, measure)},
        measure_{active_measure<Place>, measure} {}

 private:
  Rebinding<std::uint32_t> recursion_;
  Rebinding<long> measure_;
};

}  // namespace chess_spec::contracts::detail
