#pragma once

// The few steps in which evaluating an expression differs between chess-spec and the prover. These are the ordinary
// ones. The prover's, for sets whose members are unknown, have the same names.

#ifdef CHESS_SPEC_DETAIL_SYMBOLIC
#include "chess_spec/proof/symbolic/primitives.hpp"  // IWYU pragma: export
#else

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/sorted_storage.hpp"

namespace chess_spec::detail::expressions {

/// The set of these elements, which may be many and in any order.
template <class T>
Set<T> set_with(std::vector<T> elements) {
  if constexpr (Numbering<T>::count > 0) {
    return Set<T>::of(elements);
  } else {
    if (not std::is_sorted(elements.begin(), elements.end())) std::sort(elements.begin(), elements.end());
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    return Set<T>{SortedStorage<T>{std::move(elements)}};
  }
}

/// `{f(e) | e in set s}`, where `f` only puts a value into another form.
template <class T, class Function>
auto converted(const Set<T>& s, const Function& f) {
  std::vector<std::invoke_result_t<Function, T> > results;
  for (const T& element : s) results.push_back(f(element));
  return set_with(std::move(results));
}

/// `dunion {f(e) | e in set s}`. It tells `on_growth` how many elements it has gathered so far, repeats included.
template <class T>
Set<T> union_over(const Set<T>& s, const auto& f, const auto& on_growth) {
  std::vector<T> all;
  for (const T& element : s) {
    for (const T& found : f(element)) all.push_back(found);
    on_growth(all.size());
  }
  return set_with(std::move(all));
}

/// `card s` and `len s`, but no more than `most`.
template <class T>
std::int64_t card_up_to(const Set<T>& s, std::int64_t most) {
  return std::min<std::int64_t>(card(s), most);
}
template <class T>
std::int64_t len_up_to(const Seq<T>& s, std::int64_t most) {
  return std::min<std::int64_t>(len(s), most);
}
/// The same for the pieces of a board, which may well be nearly those of the position.
std::int64_t pieces_up_to(const auto& board_state, const auto& /*of_the_position*/, std::int64_t most) {
  return std::min<std::int64_t>(card(board_state), most);
}

/// How many members the set may have.
template <class T>
std::size_t most_members(const Set<T>& s) {
  return static_cast<std::size_t>(card(s));
}

/// Whether the set is the same in every position that is being thought of.
template <class T>
bool is_known(const Set<T>& /*s*/) {
  return true;
}

/// The answer of a test. The prover joins the paths through it.
bool joined(const auto& test) { return test(); }

/// Marks what the prover cannot follow, and says why.
inline void give_up_if_proving(std::string_view /*why*/) {}

/// A value that is worked out when it is first needed.
template <class T>
class Lazy {
 public:
  T get(const auto& make) {
    if (not value_) value_ = make();
    return *value_;
  }

 private:
  std::optional<T> value_;
};

}  // namespace chess_spec::detail::expressions

#endif
