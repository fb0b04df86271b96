#pragma once

// What AUDIT runs: at the level audit, a function's result is judged by its implicit definition.

#include <string>
#include <string_view>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/check.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// Throws the violation in flight on. An implicit definition promises a result, so in an audit a run-time error in the
/// body becomes a violation of `contract`.
[[noreturn]] CHESS_SPEC_COLD void rethrow_audited(const char* contract, const Violation& violation);

/// What AUDIT puts after the body of the function at `Place`. The closure type `Name` gives the postcondition's name.
/// The closure `post` calls it, and may refer to the object that the function is a member of.
template <class Place, class Name, class Post>
struct Audit {
  constexpr Audit(Place /*place*/, Name /*name*/, Post post) : post{post} {}

  /// `values` are the arguments, and then the result.
  template <class... Values>
  __attribute__((noinline)) static void check(Post post, Passed<Values>... values) {
    if (post(values...)) return;
    const std::string_view parameters = site<Place>().parameters;
    const std::string names = parameters.empty() ? "result" : std::string{parameters} + ", result";
    fail_condition(Kind::postcondition, Name{}(), names.c_str(), post, values...);
  }

  /// The body, wrapped so that its result is checked.
  template <class Body>
  struct Audited {
    template <class... Arguments>
    CHESS_SPEC_ALWAYS_INLINE auto operator()(const Arguments&... arguments) const {
      auto result = run(arguments...);
      audit(result, arguments...);
      return result;
    }
    /// One step of a tail recursion has no result yet. The loop calls `audit` when it ends.
    template <IsNextCall Next>
    CHESS_SPEC_ALWAYS_INLINE auto operator()(Next& next, const auto&... arguments) const {
      return run(next, arguments...);
    }

    template <class Result, class... Arguments>
    CHESS_SPEC_ALWAYS_INLINE void audit(const Result& result, const Arguments&... arguments) const {
      if (CHESS_SPEC_DETAIL_SELDOM(level().audits())) check<Arguments..., Result>(post, arguments..., result);
    }
    CHESS_SPEC_ALWAYS_INLINE auto run(auto&... arguments) const {  // NOLINT(modernize-use-nodiscard)
      try {
        return body(arguments...);
      } catch (const Violation& violation) { rethrow_audited(Name{}(), violation); }
    }

    [[no_unique_address]] Body body;
    [[no_unique_address]] Post post;
  };

  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE friend Audited<Body> operator*(Body body, Audit audit) {
    return {body, audit.post};
  }

  [[no_unique_address]] Post post;
};

}  // namespace chess_spec::contracts::detail
