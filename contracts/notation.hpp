#pragma once

// How the model writes VDM's definitions. The names are short, so include this from source files only.
// The enclosing class names its VDM class in a constant `vdm_class`.
//
//     int Sums::half(int n) {
//       DEFINE(half, n) {                              half(n) ==
//         PRE(pre_half, n);
//         return n / 2;                                  n div 2
//       };
//     }
//     bool Sums::pre_half(int n) {
//       DEFINE(pre_half, n) { return CLAUSE(n >= 0) and CLAUSE(n % 2 == 0); };
//     }

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/macro_parts.hpp"
#include "chess_spec/contracts/detail/tail_call.hpp"
#include "chess_spec/contracts/macros.hpp"

/// DEFINE(f, parameters...) { body }; makes the function known to violations, counters and call trees.
#define DEFINE CHESS_SPEC_DEFINE

/// One conjunct of a condition. A violation quotes the clause that was false, or else the whole condition.
#define CLAUSE CHESS_SPEC_CLAUSE
/// SAYS(phrase, condition) and LAW(article, phrase, condition) are clauses that also say in words what they ask.
#define SAYS(phrase, ...) CHESS_SPEC_LAW("", phrase, __VA_ARGS__)
#define LAW CHESS_SPEC_LAW
/// EXACTLY(article, phrase, given, right) asks that two values be equal. A violation shows how they differ.
#define EXACTLY CHESS_SPEC_EXACTLY
/// FOR_ALL(phrase, elements, predicate). A violation shows the element that fails.
#define FOR_ALL CHESS_SPEC_FOR_ALL

/// DEFINE(f, ...) { body } AUDIT(post); calls post on the arguments and the result, at the level audit.
#define AUDIT CHESS_SPEC_AUDIT

/// DEFINE(f, ...) { body } REMEMBERED(rules_); lets the runtime give an earlier answer to the same question again.
/// Name whatever the answer depends on besides the parameters. detail/remembered.hpp says when questions are the same.
#define REMEMBERED CHESS_SPEC_REMEMBERED

/// DEFINE(f, ...) { body } UNLISTED(); says that f only converts or looks up, so a short call tree leaves it out.
#define UNLISTED CHESS_SPEC_UNLISTED

/// Each calls the named condition on the arguments, and throws a Violation if it is false.
#define PRE(...) CHESS_SPEC_CHECK(precondition, __VA_ARGS__)
#define POST(...) CHESS_SPEC_CHECK(postcondition, __VA_ARGS__)
#define INVARIANT(...) CHESS_SPEC_CHECK(invariant, __VA_ARGS__)

/// An invariant that the collections rely on, and so is checked at every level.
#define INVARIANT_ALWAYS(contract, ...) \
  CHESS_SPEC_DETAIL_REQUIRE(invariant, contract(__VA_ARGS__), contract, __VA_ARGS__)

/// The named function must give a natural number that falls with each recursive call.
#define MEASURE CHESS_SPEC_MEASURE

/// DEFINE, MEASURE and the recursive call, for a function that ends in `return f(...)` or `return part | f(...)`.
/// It runs as a loop, so a history may be longer than the stack is deep. An AUDIT judges the outermost call.
#define DEFINE_TAIL_RECURSIVE(name, ...)                                                                       \
  static constexpr const char* vdm_definition = #name;                                                         \
  [[maybe_unused]] auto vdm_place = CHESS_SPEC_DETAIL_PLACE(vdm_definition, #__VA_ARGS__, "");                 \
  using VdmResult = decltype(name(__VA_ARGS__));                                                               \
  using VdmCalls =                                                                                             \
      ::chess_spec::contracts::detail::TailCalls<decltype(vdm_place), VdmResult,                               \
                                                 CHESS_SPEC_DETAIL_EACH(CHESS_SPEC_DETAIL_TYPE, __VA_ARGS__)>; \
  return ::chess_spec::contracts::detail::Call{[&](const auto& vdm_body) CHESS_SPEC_ALWAYS_INLINE {            \
           return VdmCalls::run(vdm_body, __VA_ARGS__);                                                        \
         }} + [&](auto& vdm_next, CHESS_SPEC_DETAIL_EACH(CHESS_SPEC_DETAIL_PARAMETER, __VA_ARGS__))            \
                  CHESS_SPEC_ALWAYS_INLINE -> ::chess_spec::contracts::detail::Step<VdmResult>
#define TAIL_MEASURE(...)                                    \
  CHESS_SPEC_DETAIL_DECREASE(vdm_next.measure, __VA_ARGS__); \
  vdm_next.measure = vdm_measure
#define TAIL_CALL(name, ...)                                                                                           \
  (::chess_spec::contracts::detail::must_be_itself<::chess_spec::contracts::detail::names_function(#name, vdm_class,   \
                                                                                                   vdm_definition)>(), \
   vdm_next(__VA_ARGS__))
