#pragma once

// The macros behind notation.hpp, under names that are safe in a header. That file says how to use each.
// Their variables start with vdm_, so that they hide no name of the model.

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/audit.hpp"
#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/check.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/macro_parts.hpp"
#include "chess_spec/contracts/detail/measure.hpp"
#include "chess_spec/contracts/detail/remembered.hpp"
#include "chess_spec/contracts/detail/unlisted.hpp"
#include "chess_spec/contracts/evidence.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"

// A closure whose type stands for this place in the source: see sites.hpp.
#define CHESS_SPEC_DETAIL_PLACE(definition, parameters, clause) \
  [] { return ::chess_spec::contracts::Site{vdm_class, definition, parameters, clause, __FILE__, __LINE__}; }

// The braces that follow the macro become the body of a lambda with the function's own parameters: see detail/call.hpp.
#define CHESS_SPEC_DEFINE(name, ...)                                                                              \
  static constexpr const char* vdm_definition = #name;                                                            \
  const auto vdm_place = CHESS_SPEC_DETAIL_PLACE(vdm_definition, #__VA_ARGS__, "");                               \
  return ::chess_spec::contracts::detail::Call{[&](const auto& vdm_body) CHESS_SPEC_ALWAYS_INLINE {               \
           return ::chess_spec::contracts::detail::run<decltype(vdm_place) __VA_OPT__(, ) CHESS_SPEC_DETAIL_EACH( \
               CHESS_SPEC_DETAIL_TYPE, __VA_ARGS__)>(vdm_body __VA_OPT__(, ) __VA_ARGS__);                        \
         }} + [&](CHESS_SPEC_DETAIL_EACH(CHESS_SPEC_DETAIL_PARAMETER, __VA_ARGS__))                               \
                  CHESS_SPEC_ALWAYS_INLINE -> decltype(name(__VA_ARGS__))

#define CHESS_SPEC_CLAUSE(...) \
  ::chess_spec::contracts::detail::clause((__VA_ARGS__), CHESS_SPEC_DETAIL_PLACE(vdm_definition, "", #__VA_ARGS__))

// A clause that has an article and a phrase beside its source text.
#define CHESS_SPEC_DETAIL_WORDED(definition, article, phrase, source, held)                                          \
  ::chess_spec::contracts::detail::clause(held, [] {                                                                 \
    return ::chess_spec::contracts::Site{vdm_class, definition, "", source, __FILE__, __LINE__, 0, phrase, article}; \
  })
#define CHESS_SPEC_LAW(article, phrase, ...) \
  CHESS_SPEC_DETAIL_WORDED(vdm_definition, article, phrase, #__VA_ARGS__, (__VA_ARGS__))
#define CHESS_SPEC_EXACTLY(article, phrase, given, right)                                                             \
  [](const auto& vdm_given, const auto& vdm_right) {                                                                  \
    return CHESS_SPEC_DETAIL_WORDED(vdm_definition, article, phrase, #given " == " #right, vdm_given == vdm_right) or \
           ::chess_spec::contracts::detail::note_difference(vdm_given, vdm_right);                                    \
  }(given, right)
#define CHESS_SPEC_FOR_ALL(phrase, elements, holds)       \
  (CHESS_SPEC_LAW("", phrase, forall(elements, holds)) or \
   ::chess_spec::contracts::detail::note_counterexample(elements, holds))

// AUDIT and REMEMBERED follow the body's closing brace, and wrap the body with the binary operator *.
#define CHESS_SPEC_AUDIT(contract)         \
  *::chess_spec::contracts::detail::Audit( \
      vdm_place, [] { return #contract; }, [&](const auto&... values) { return contract(values...); })

#define CHESS_SPEC_REMEMBERED(...) *::chess_spec::contracts::detail::remembered(vdm_place __VA_OPT__(, ) __VA_ARGS__)

#define CHESS_SPEC_UNLISTED() *::chess_spec::contracts::detail::Unlisted<decltype(vdm_place)>()

#define CHESS_SPEC_DETAIL_CHECKS(kind) ::chess_spec::contracts::level().checks(::chess_spec::contracts::Kind::kind)
// Throws. `condition` is a closure, which is given the arguments again to find the clause to blame.
#define CHESS_SPEC_DETAIL_FAIL(kind, contract, condition, ...)                                                  \
  ::chess_spec::contracts::detail::fail_condition(::chess_spec::contracts::Kind::kind, #contract, #__VA_ARGS__, \
                                                  condition, __VA_ARGS__)
#define CHESS_SPEC_DETAIL_REQUIRE(kind, held, contract, ...) \
  ((held) ? void()                                           \
          : CHESS_SPEC_DETAIL_FAIL(                          \
                kind, contract, [&](const auto&... vdm_values) { return contract(vdm_values...); }, __VA_ARGS__))

#define CHESS_SPEC_CHECK(kind, contract, ...) \
  CHESS_SPEC_DETAIL_REQUIRE(kind, not CHESS_SPEC_DETAIL_CHECKS(kind) or contract(__VA_ARGS__), contract, __VA_ARGS__)

// Checks the measure against `previous`, and leaves its value in vdm_measure.
#define CHESS_SPEC_DETAIL_DECREASE(previous, contract, ...)                                                          \
  const bool vdm_measured = CHESS_SPEC_DETAIL_CHECKS(measure);                                                       \
  const long vdm_measure = vdm_measured ? contract(__VA_ARGS__) : ::chess_spec::contracts::detail::no_measure;       \
  const auto vdm_decreases = [vdm_held = vdm_measure >= 0 and vdm_measure < (previous)](const auto&... /*values*/) { \
    return CHESS_SPEC_DETAIL_WORDED(#contract, "", "each recursive call comes nearer to the end",                    \
                                    "the measure decreases", vdm_held);                                              \
  };                                                                                                                 \
  (not vdm_measured or vdm_decreases() ? void() : CHESS_SPEC_DETAIL_FAIL(measure, contract, vdm_decreases, __VA_ARGS__))

#define CHESS_SPEC_MEASURE(contract, ...)                                                                    \
  CHESS_SPEC_DETAIL_DECREASE(::chess_spec::contracts::detail::active_measure<decltype(vdm_place)>, contract, \
                             __VA_ARGS__);                                                                   \
  const ::chess_spec::contracts::detail::Measured<decltype(vdm_place)> vdm_measured_call { vdm_measure }
