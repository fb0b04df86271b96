#pragma once

// VDM's quantifiers and comprehensions over symbolic sets and sequences. The lambda is explored for each possible
// member, and its paths are joined again. VDM leaves the order of a quantifier open, so a failure for any member
// counts, even if an earlier member would have settled the answer.

#include <concepts>
#include <cstddef>
#include <memory>
#include <type_traits>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/seq.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/side_effects.hpp"

namespace chess_spec::detail::proof {

template <class C>
using ElementOf = typename C::value_type;

/// The elements of a set, a BoardState or a sequence, as a set.
template <class C>
Set<ElementOf<C>> elems(const C& s) {
  return s;
}
template <class T>
Set<T> elems(const Seq<T>& s) {
  return s.occurrences().once;
}

/// What filter, image and dunion have in common. It explores `add(element, keep)` for each possible element, and `add`
/// calls `keep(value, condition)` for each value that is in the result under that condition.
template <class Result, class C, class Add>
Set<Result> comprehension(const C& s, const Add& add) {
  struct Found {
    Members<Result> members;
    Condition fails = no;
    Set<Result> set;
  };
  static constexpr char place = 0;  // its address stands for this quantifier in the source
  const auto elements = elems(s);
  const auto make = [&](std::shared_ptr<const void>& value) {
    const auto found = std::make_shared<Found>();
    for_each_without_side_effects(elements.members().size(), [&](std::size_t index) {
      const auto& member = elements.members()[index];
      const auto keep = [&](const Result& result, Condition in) {
        found->members.push_back({result, member.in & path() & in});
      };
      found->fails = found->fails | (member.in & explore([&] { add(member.value, keep); }));
    });
    found->set = Set<Result>::gathered(std::move(found->members));
    value = found;
  };
  std::shared_ptr<const void> kept;
  // A comprehension over a known set is not kept for later paths. It may be the value of a static constant, and then
  // only the first path comes here.
  if (elements.is_known())
    make(kept);
  else
    kept = as_on_earlier_paths(&place, make);
  const Found& found = *static_cast<const Found*>(kept.get());
  require(~found.fails);
  return found.set;
}

template <class C, std::predicate<ElementOf<C>> Predicate>
Set<ElementOf<C>> filter(const C& s, const Predicate& holds) {
  return comprehension<ElementOf<C>>(s, [&](const auto& element, const auto& keep) {
    if (holds(element)) keep(element, yes);
  });
}

template <class C, class Function>
auto image(const C& s, const Function& f) {
  using Result = std::remove_cvref_t<std::invoke_result_t<Function, ElementOf<C>>>;
  return comprehension<Result>(s, [&](const auto& element, const auto& keep) { keep(f(element), yes); });
}

template <class C, class Function>
auto dunion(const C& s, const Function& f) {
  using Result = std::invoke_result_t<Function, ElementOf<C>>;
  return comprehension<ElementOf<Result>>(s, [&](const auto& element, const auto& keep) {
    const Result part = f(element);
    for (const auto& [value, in] : part.members()) keep(value, in);
  });
}

template <class T, std::size_t N>
Set<T> dunion(const Set<T> (&sets)[N]) {  // NOLINT(modernize-avoid-c-arrays)
  Set<T> all;
  for (const Set<T>& set : sets) all = all | set;
  return all;
}

template <class T>
Condition exactly_one(const Set<T>& s) {
  Tally tally;
  for (const auto& member : s.members()) tally.add(member.in);
  return tally.one();
}

/// The condition that `part`, a subset of the collection, is exactly one of its elements.
Condition is_one_element_of(const auto& /*set*/, const auto& part) { return exactly_one(part); }
/// An element that stands twice in a sequence counts twice.
template <class T>
Condition is_one_element_of(const Seq<T>& s, const Set<T>& part) {
  return exactly_one(part) & ~(part & s.occurrences().twice).any();
}

bool exists(const auto& s, const auto& holds) { return not filter(s, holds).empty(); }
bool exists1(const auto& s, const auto& holds) { return decide(is_one_element_of(s, filter(s, holds))); }
bool forall(const auto& s, const auto& holds) {
  return not exists(s, [&](const auto& element) { return not holds(element); });
}
auto iota(const auto& s, const auto& holds) {
  const auto fitting = filter(s, holds);
  require(is_one_element_of(s, fitting));
  return any_in(fitting);
}

inline Set<int> range(int first, int last) {
  Members<int> numbers;
  for (int number = first; number <= last; ++number) numbers.push_back({number, yes});
  return Set<int>{numbers};
}

}  // namespace chess_spec::detail::proof
