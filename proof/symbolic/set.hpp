#pragma once

// VDM's set, as the prover has it: a list of possible members, each with the condition that it is in. A set may also be
// hidden, and then has no such list. The functions that give a `bool` or an `int` fork: see paths.hpp.

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/vdm/copying_iterator.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail::proof {

/// A type whose values are few enough to have a number each, such as Piece.
template <class T>
concept Numbered = (Numbering<T>::count > 0);

/// What a value is sorted by: its number if it has one. So a symbolic set has the order of an ordinary one.
template <class T>
constexpr auto ordinal_of(const T& value) {
  if constexpr (Numbered<T>)
    return Numbering<T>::number(value);
  else
    return value;
}

/// A value, and the condition that it is in its set.
template <class T>
struct Member {
  T value;
  Condition in;
  friend bool operator==(const Member&, const Member&) = default;
};
template <class T>
using Members = std::vector<Member<T>>;

template <class T>
class Set {
 public:
  using value_type = T;

  Set() : Set{Members<T>{}} {}
  template <std::same_as<T>... More>
  Set(const T& element, const More&... more) : Set{gathered({{element, yes}, {more, yes}...})} {}
  /// The members must be in order, and each value must come once.
  explicit Set(Members<T> members) : data_{std::make_shared<Data>(Data{std::move(members)})} {
    std::erase_if(data_->members, [](const Member<T>& member) { return member.in == no; });
    const auto is_in = [](const Member<T>& member) { return member.in == yes; };
    if (not std::all_of(data_->members.begin(), data_->members.end(), is_in)) data_->serial = current_case->serial;
    if (is_known()) data_->any = data_->members.empty() ? no : yes;
  }

  /// Takes members in any order. A value that comes several times is in if any of them is.
  static Set gathered(Members<T> members) {
    if (not std::is_sorted(members.begin(), members.end(), comes_before))
      std::stable_sort(members.begin(), members.end(), comes_before);
    Members<T> merged;
    merged.reserve(members.size());
    for (auto first = members.begin(), next = first; first != members.end(); first = next) {
      AnyOf in;
      for (; next != members.end() and not comes_before(*first, *next); ++next) in.add(next->in);
      merged.push_back({first->value, in.holds()});
    }
    return Set{std::move(merged)};
  }
  template <class Range>
  static Set of(const Range& range) {
    Members<T> members;
    for (const T& element : range) members.push_back({element, yes});
    return gathered(std::move(members));
  }

  /// A hidden set stands for any set at all. One may ask whether it is empty and whether it equals another, but to ask
  /// for its members gives the attempt up.
  static Set hidden() {
    return Set{std::make_shared<Data>(Data{.members = {},
                                           .serial = current_case->serial,
                                           .is_hidden = true,
                                           .any = graph->unknown(),
                                           .number = current_case->new_number()})};
  }
  /// A hidden set that stands for any set but this one.
  [[nodiscard]] Set another() const {
    Set other = hidden();
    other.data_->differs_from = data_;
    other.data_->any = other.any() | ~any();
    return other;
  }
  /// Whether every member is surely in, so that the set depends on no unknown.
  [[nodiscard]] bool is_known() const { return data_->serial == 0; }
  [[nodiscard]] bool is_hidden() const { return data_->is_hidden; }

  /// Walks the members that are in. It forks at each possible member, so it is of use only where there are few.
  struct Cursor {
    [[nodiscard]] T get() const { return at->value; }
    void advance() {
      if (at->in != yes) note_loop();
      at = next_present(at + 1, end);
    }
    friend bool operator==(const Cursor&, const Cursor&) = default;

    const Member<T>* at = nullptr;
    const Member<T>* end = nullptr;
  };
  using iterator = CopyingIterator<T, Cursor>;
  [[nodiscard]] iterator begin() const { return {{next_present(members().data(), members_end()), members_end()}}; }
  [[nodiscard]] iterator end() const { return {{members_end(), members_end()}}; }

  [[nodiscard]] bool empty() const { return not decide(any()); }

  [[nodiscard]] const Members<T>& members() const {
    if (data_->is_hidden) give_up_on_size("the members of a hidden set are needed");
    if (data_->serial != 0 and data_->serial != current_case->serial) give_up("a set is kept between calls");
    return data_->members;
  }
  /// The condition that the set is not empty.
  [[nodiscard]] Condition any() const {
    if (data_->serial != 0 and data_->serial != current_case->serial) give_up("a set is kept between calls");
    if (not data_->any) {
      Condition some = no;
      for (const auto& member : members()) some = some | member.in;
      data_->any = some;
    }
    return *data_->any;
  }
  /// A stand-in for the set in keys. Two sets have the same number only if they are equal.
  [[nodiscard]] std::uint64_t number() const {
    if (data_->number and data_->serial == current_case->serial) return *data_->number;
    Key key;
    key.reserve(2 * members().size());
    for (const auto& [value, in] : members()) {
      static_assert(std::integral<decltype(ordinal_of(value))>, "the prover's sets hold numbers and numbered records");
      key.push_back(static_cast<std::uint64_t>(ordinal_of(value)));
      key.push_back(in.code);
    }
    data_->number = current_case->number_of(std::move(key));
    return *data_->number;
  }
  /// Forks once for each size that the set may have.
  [[nodiscard]] int size() const {
    if (is_known()) return static_cast<int>(members().size());
    std::size_t count = 0;
    while (decide(has_more_than(count))) ++count;
    return static_cast<int>(count);
  }
  /// The condition that more than `count` members are in. Its size grows with the count.
  [[nodiscard]] Condition has_more_than(std::size_t count) const {
    if (count >= members().size()) return no;
    if (is_known()) return yes;
    std::vector<Condition>& so_far = data_->counted_so_far;
    so_far.resize(members().size(), yes);
    while (data_->more_than.size() <= count) {
      // With a member there are more than n, if it is in and there were more than n - 1 before it.
      Condition more = no;
      for (std::size_t i = 0; i < so_far.size(); ++i) more = more | (members()[i].in & std::exchange(so_far[i], more));
      data_->more_than.push_back(more);
    }
    return data_->more_than[count];
  }

  /// The condition that the element is in the set.
  [[nodiscard]] Condition has(const T& element) const {
    const auto& all = members();
    const auto place = std::lower_bound(all.begin(), all.end(), Member<T>{element, yes}, comes_before);
    return place != all.end() and place->value == element ? place->in : no;
  }
  [[nodiscard]] bool contains(const T& element) const { return decide(has(element)); }

  /// The pieces or obstacles on these squares, which are the bits of a word. The condition that there is any is built
  /// square by square and colour by colour. So it shares its parts with the same condition on the obstacles that these
  /// pieces make, and the solver has little to do in comparing the two.
  [[nodiscard]] Set on(std::uint64_t squares) const {
    if (is_known()) return Set{members_on(squares)};
    std::shared_ptr<Data>& part = data_->parts[squares];
    if (part == nullptr) {
      part = Set{members_on(squares)}.data_;
      const std::uint64_t others = squares & (squares - 1);  // all but the lowest square
      std::array<Condition, 2> of_color{no, no};
      for (const auto& [value, in] : part->members) {
        if (others == 0) of_color.at(ordinal_of(value.color)) = of_color.at(ordinal_of(value.color)) | in;
      }
      part->any = others == 0 ? of_color[0] | of_color[1] : on(others).any() | on(squares - others).any();
    }
    return Set{part};
  }

  friend Set operator|(const Set& a, const Set& b) {
    return combined(a, b, [](Condition x, Condition y) { return x | y; });
  }
  friend Set operator&(const Set& a, const Set& b) {
    return combined(a, b, [](Condition x, Condition y) { return x & y; });
  }
  friend Set operator-(const Set& a, const Set& b) {
    const auto in = [](Condition x, Condition y) { return x & ~y; };
    if (a.is_known() or b.is_known()) return combined(a, b, in);
    // A body that counts a difference is run again for each size, so the last difference is kept with its counter.
    auto& [subtracted, difference] = a.data_->last_difference;
    if (subtracted.lock() != b.data_) a.data_->last_difference = {b.data_, combined(a, b, in).data_};
    return Set{difference};
  }
  friend bool operator==(const Set& a, const Set& b) { return decide(equal(a, b)); }
  friend int card(const Set& set) { return set.size(); }

 private:
  /// The members, and what has been worked out about them. Copies of a set share it. A known set may be a constant that
  /// outlives its case, so nothing that belongs to one case is relied on for such a set.
  struct Data {
    Members<T> members;
    std::uint64_t serial = 0;  ///< the case that the conditions belong to; 0 if all the members are known
    bool is_hidden = false;
    std::shared_ptr<Data> differs_from = {};   ///< set by another()
    std::optional<Condition> any = {};         ///< kept by any()
    std::optional<std::uint64_t> number = {};  ///< kept by number()
    // These two are kept by has_more_than().
    std::vector<Condition> more_than = {};       ///< entry n says that more than n members are in
    std::vector<Condition> counted_so_far = {};  ///< entry i says that of the members before i, for the last such n
    std::unordered_map<std::uint64_t, std::shared_ptr<Data>> parts = {};  ///< kept by on()
    /// The set that was last subtracted from this one, and the result.
    std::pair<std::weak_ptr<Data>, std::shared_ptr<Data>> last_difference = {};
  };

  explicit Set(std::shared_ptr<Data> data) : data_{std::move(data)} {}

  /// Whether a hidden set equals another set is a further unknown, unless it was made to differ from that one.
  static Condition equal(const Set& a, const Set& b) {
    if (a.data_ == b.data_) return yes;
    if (not a.is_hidden()) return b.is_hidden() ? equal(b, a) : ~((a - b).any() | (b - a).any());
    const Condition is_ruled_out = a.data_->differs_from ? equal(Set{a.data_->differs_from}, b) : no;
    return ~is_ruled_out & current_case->unknown_for({a.number(), b.number()});
  }

  static bool comes_before(const Member<T>& a, const Member<T>& b) { return ordinal_of(a.value) < ordinal_of(b.value); }

  [[nodiscard]] const Member<T>* members_end() const { return members().data() + members().size(); }

  static const Member<T>* next_present(const Member<T>* at, const Member<T>* end) {
    return std::find_if(at, end, [](const Member<T>& member) { return decide(member.in); });
  }

  [[nodiscard]] Members<T> members_on(std::uint64_t squares) const {
    Members<T> found;
    for (const auto& member : members()) {
      if ((squares >> ordinal_of(member.value.square) & 1U) != 0) found.push_back(member);
    }
    return found;
  }

  /// Merges two lists of members. `in` makes the condition of a value from its conditions in `a` and in `b`.
  static Set combined(const Set& a, const Set& b, const auto& in) {
    const Members<T>& rights = b.members();
    Members<T> result;
    result.reserve(a.members().size() + rights.size());
    const auto add = [&](const Member<T>& member) { result.push_back(member); };
    auto right = rights.begin();
    for (const auto& left : a.members()) {
      for (; right != rights.end() and comes_before(*right, left); ++right) add({right->value, in(no, right->in)});
      const bool in_both = right != rights.end() and not comes_before(left, *right);
      add({left.value, in(left.in, in_both ? right->in : no)});
      if (in_both) ++right;
    }
    for (; right != rights.end(); ++right) add({right->value, in(no, right->in)});
    return Set{std::move(result)};
  }

  std::shared_ptr<Data> data_;
};
template <class T, class... More>
Set(const T&, const More&...) -> Set<T>;

template <class T>
T any_in(const Set<T>& s) {
  if (s.begin() == s.end()) fail_here();
  return *s.begin();
}

}  // namespace chess_spec::detail::proof
