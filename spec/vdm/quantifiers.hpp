#pragma once

// VDM's quantifiers and comprehensions, over any collection. Like VDMJ, they stop as soon as the answer is known.

#include <concepts>
#include <optional>
#include <type_traits>
#include <utility>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/vdm/set.hpp"
#include "chess_spec/spec/vdm/set_storage.hpp"

namespace chess_spec {

template <class Collection>
using ElementOf = typename Collection::value_type;

template <class Predicate, class Collection>
concept PredicateOn = std::predicate<Predicate, ElementOf<Collection>>;

/// `exists e in set s & holds(e)`
template <class Collection, PredicateOn<Collection> Predicate>
CHESS_SPEC_INLINE bool exists(const Collection& s, Predicate holds) {
  for (const auto& element : s) {
    if (holds(element)) return true;
  }
  return false;
}

/// `forall e in set s & holds(e)`
template <class Collection, PredicateOn<Collection> Predicate>
CHESS_SPEC_INLINE bool forall(const Collection& s, Predicate holds) {
  return not exists(s, [&](const auto& element) { return not holds(element); });
}

/// `exists1 e in set s & holds(e)`
template <class Collection, PredicateOn<Collection> Predicate>
bool exists1(const Collection& s, const Predicate& holds) {
  int found = 0;
  for (const auto& element : s) {
    if (not holds(element)) continue;
    ++found;
    if (found > 1) return false;
  }
  return found == 1;
}

namespace detail {
[[noreturn]] CHESS_SPEC_COLD inline void fail_iota(bool several) {
  contracts::fail(contracts::Kind::iota, "iota", several ? "more than one element fits" : "no element fits");
}
}  // namespace detail

/// `iota e in set s & holds(e)`
template <class Collection, PredicateOn<Collection> Predicate>
ElementOf<Collection> iota(const Collection& s, Predicate holds) {
  std::optional<ElementOf<Collection>> found;
  for (const auto& element : s) {
    if (not holds(element)) continue;
    if (found) detail::fail_iota(true);
    found.emplace(element);
  }
  if (not found) detail::fail_iota(false);
  return *found;
}

/// `let e in set s`: the first, as VDMJ chooses.
template <class T>
T any_in(const Set<T>& s) {
  if (s.empty()) contracts::fail(contracts::Kind::iota, "let", "the set is empty");
  return *s.begin();
}

/// `{e | e in set s & holds(e)}`
template <class Collection, PredicateOn<Collection> Predicate>
CHESS_SPEC_INLINE Set<ElementOf<Collection>> filter(const Collection& s, Predicate holds) {
  detail::SetStorage<ElementOf<Collection>> result;
  for (const auto& element : s) {
    if (holds(element)) result.insert(element);
  }
  return Set<ElementOf<Collection>>{std::move(result)};
}

/// `{f(e) | e in set s}`
template <class Collection, std::invocable<ElementOf<Collection>> Function>
CHESS_SPEC_INLINE auto image(const Collection& s, Function f) {
  using Result = std::remove_cvref_t<std::invoke_result_t<Function, ElementOf<Collection>>>;
  detail::SetStorage<Result> result;
  for (const auto& element : s) result.insert(f(element));
  return Set<Result>{std::move(result)};
}

/// `dunion {f(e) | e in set s}`
template <class Collection, class Function>
auto dunion(const Collection& s, Function f) {
  using Result = std::invoke_result_t<Function, ElementOf<Collection>>;
  detail::SetStorage<ElementOf<Result>> result;
  for (const auto& element : s) result.unite(f(element).storage());
  return Result{std::move(result)};
}

}  // namespace chess_spec
