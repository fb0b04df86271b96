#pragma once

// The macros of contracts/notation.hpp, as they are when the model is compiled for the prover. Every contract is on, as
// at the level audit, and becomes an obligation of the path that reaches it: see paths.hpp.

#include <cstddef>
#include <string>
#include <string_view>
#include <tuple>

#include "chess_spec/contracts/detail/macro_parts.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/proof/symbolic/calls.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/marks.hpp"
#include "chess_spec/proof/symbolic/measures.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

// The body becomes a lambda with the function's own parameters. The lambda before it is never run: it captures `this`
// if the function is a member, and so shows what the body may capture.
#define DEFINE(name, ...)                                                                               \
  [[maybe_unused]] static constexpr const char* vdm_definition = #name;                                 \
  static const ::chess_spec::detail::proof::Definition vdm_place{__PRETTY_FUNCTION__, __func__, #name}; \
  const ::chess_spec::detail::proof::Captures vdm_object{                                               \
      [&](CHESS_SPEC_DETAIL_EACH(CHESS_SPEC_DETAIL_PARAMETER, __VA_ARGS__)) {                           \
        static_cast<void>(name(__VA_ARGS__));                                                           \
      }};                                                                                               \
  return ::chess_spec::detail::proof::call_of(vdm_place, vdm_object __VA_OPT__(, ) __VA_ARGS__) +       \
             [&](CHESS_SPEC_DETAIL_EACH(CHESS_SPEC_DETAIL_PARAMETER, __VA_ARGS__)) -> decltype(name(__VA_ARGS__))

#define AUDIT(contract)                                                                                    \
  *::chess_spec::detail::proof::Audit {                                                                    \
#contract, [&](const auto&... values) -> decltype(contract(values...)) { return contract(values...); } \
  }
// The prover remembers every call anyway. It only notes whether the ordinary build would remember this one by its
// rules.
#define REMEMBERED(...) \
  *::chess_spec::detail::proof::Remembered { std::string_view{#__VA_ARGS__}.find("rules_") != std::string_view::npos }
#define UNLISTED()

// A clause is only its truth value. Its words are for the reports of the ordinary build.
#define CLAUSE(...) static_cast<bool>(__VA_ARGS__)
#define SAYS(phrase, ...) CLAUSE(__VA_ARGS__)
#define LAW(article, phrase, ...) CLAUSE(__VA_ARGS__)
#define EXACTLY(article, phrase, given, right) ((given) == (right))
#define FOR_ALL(phrase, elements, holds) forall(elements, holds)

#define PRE(contract, ...) \
  ::chess_spec::detail::proof::require(::chess_spec::detail::proof::truth_of([&] { return contract(__VA_ARGS__); }))
#define POST PRE
#define INVARIANT PRE
#define INVARIANT_ALWAYS PRE
#define MEASURE(contract, ...)                                                                      \
  const ::chess_spec::detail::proof::MeasureCheck vdm_measure {                                     \
    vdm_place, ::chess_spec::detail::proof::outcomes_of<Nat>([&] { return contract(__VA_ARGS__); }) \
  }

// A tail call is an ordinary recursive call here.
#define DEFINE_TAIL_RECURSIVE DEFINE
#define TAIL_MEASURE MEASURE
#define TAIL_CALL(name, ...)                                                                     \
  (::chess_spec::contracts::detail::must_be_itself<std::string_view{#name} == vdm_definition>(), \
   ::chess_spec::detail::proof::note_tail_call(), name(__VA_ARGS__))

#define CHESS_SPEC_DEFINE DEFINE
#define CHESS_SPEC_MEASURE MEASURE
#define CHESS_SPEC_REMEMBERED REMEMBERED
#define CHESS_SPEC_UNLISTED UNLISTED

// Evidence is left unevaluated, and nothing is printed. A counterexample is run on the ordinary model, which finds the
// words for it.

namespace chess_spec::contracts {

inline bool shown(std::size_t /*unevaluated*/) { return false; }

/// Only a run-time error prints a value.
template <::chess_spec::detail::proof::Numbered T>
struct Notation<T> {
  static std::string write(const T& /*value*/) { ::chess_spec::detail::proof::fail_here(); }
};

}  // namespace chess_spec::contracts

#define shown(...) shown(sizeof(std::make_tuple(__VA_ARGS__)))
