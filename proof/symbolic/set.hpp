#pragma once

// A set that is not known: a list of possible members, each with the condition that it is in.

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail::proof {

template <class T>
concept Numbered = (Numbering<T>::count > 0);

/// Orders a set as the ordinary one is ordered.
template <class T>
auto rank_of(const T& value) {
  if constexpr (Numbered<T>)
    return Numbering<T>::number(value);
  else
    return value;
}

template <class T>
struct Member {
  T value;
  Lit in;
  friend bool operator==(const Member&, const Member&) = default;
};
template <class T>
using Members = std::vector<Member<T>>;

template <class T>
struct InputIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = T;

  friend bool operator==(InputIterator, InputIterator) = default;
};

template <class T>
class Set {
 public:
  using value_type = T;

  Set() : Set{Members<T>{}} {}
  template <std::same_as<T>... More>
  Set(const T& element, const More&... more) : Set{gathered({{element, yes}, {more, yes}...})} {}
  /// In order, and each once.
  explicit Set(Members<T> members) : data_{std::make_shared<Data>(Data{std::move(members)})} {
    std::erase_if(data_->members, [](const Member<T>& member) { return member.in == no; });
    const auto is_in = [](const Member<T>& member) { return member.in == yes; };
    if (not std::all_of(data_->members.begin(), data_->members.end(), is_in)) data_->serial = work->serial;
    if (is_known()) data_->any = data_->members.empty() ? no : yes;
  }

  /// In any order. A value that comes several times is in if any of them is.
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

  /// Any set at all. One may ask whether it is empty and whether it equals another, but not for its members.
  static Set hidden() {
    return Set{std::make_shared<Data>(Data{{}, work->serial, true, nullptr, graph->unknown(), work->new_number()})};
  }
  /// The same, but not this one.
  [[nodiscard]] Set another() const {
    Set other = hidden();
    other.data_->differs_from = data_;
    other.data_->any = other.any() | ~any();
    return other;
  }
  [[nodiscard]] bool is_known() const { return data_->serial == 0; }
  [[nodiscard]] bool is_hidden() const { return data_->is_hidden; }

  /// Forks at each possible member, so it is of use only where there are few.
  struct iterator : InputIterator<T> {
    T operator*() const { return at->value; }
    iterator& operator++() {
      if (at->in != yes) note_loop();
      return *this = {{}, next_present(at + 1, end), end};
    }
    iterator operator++(int) { return std::exchange(*this, ++iterator{*this}); }
    friend bool operator==(const iterator&, const iterator&) = default;

    const Member<T>* at = nullptr;
    const Member<T>* end = nullptr;
  };
  [[nodiscard]] iterator begin() const { return {{}, next_present(members().data(), end().at), end().at}; }
  [[nodiscard]] iterator end() const {
    return {{}, members().data() + members().size(), members().data() + members().size()};
  }

  [[nodiscard]] bool empty() const { return not decide(any()); }

  [[nodiscard]] const Members<T>& members() const {
    if (data_->is_hidden) give_up_on_size("the members of a hidden set are needed");
    if (data_->serial != 0 and data_->serial != work->serial) give_up("a set is kept between calls");
    return data_->members;
  }
  [[nodiscard]] Lit any() const {
    if (data_->serial != 0 and data_->serial != work->serial) give_up("a set is kept between calls");
    if (not data_->any) {
      Lit some = no;
      for (const auto& member : members()) some = some | member.in;
      data_->any = some;
    }
    return *data_->any;
  }
  /// Equal only for equal sets.
  [[nodiscard]] std::uint64_t number() const {
    if (data_->number and data_->serial == work->serial) return *data_->number;
    Key key;
    key.reserve(2 * members().size());
    for (const auto& [value, in] : members()) {
      static_assert(std::integral<decltype(rank_of(value))>, "the prover's sets hold numbers and numbered records");
      key.push_back(static_cast<std::uint64_t>(rank_of(value)));
      key.push_back(in.code);
    }
    return *(data_->number = work->number_of(std::move(key)));
  }
  /// Forks once for each size, by a unary counter.
  [[nodiscard]] int size() const {
    if (is_known()) return static_cast<int>(members().size());
    std::vector<Lit>& more_than = data_->more_than;
    for (std::size_t counted = more_than.size(); counted < members().size(); ++counted) {
      more_than.push_back(no);
      for (std::size_t n = counted + 1; n-- > 0;)
        more_than[n] = more_than[n] | (members()[counted].in & (n == 0 ? yes : more_than[n - 1]));
    }
    return static_cast<int>(std::find_if_not(more_than.begin(), more_than.end(), decide) - more_than.begin());
  }

  [[nodiscard]] Lit has(const T& element) const {
    const auto& all = members();
    const auto place = std::lower_bound(all.begin(), all.end(), Member<T>{element, yes}, comes_before);
    return place != all.end() and place->value == element ? place->in : no;
  }
  [[nodiscard]] bool contains(const T& element) const { return decide(has(element)); }

  /// The pieces or obstacles on these squares. Whether there is any is put together by square and by colour, as the
  /// obstacles are: the solver has little to do where two formulas share their parts.
  [[nodiscard]] Set on(std::uint64_t squares) const {
    if (is_known()) return Set{members_on(squares)};
    std::shared_ptr<Data>& part = data_->parts[squares];
    if (part == nullptr) {
      part = Set{members_on(squares)}.data_;
      const std::uint64_t others = squares & (squares - 1);
      std::array<Lit, 2> of_color{no, no};
      for (const auto& [value, in] : part->members) {
        if (others == 0) of_color.at(rank_of(value.color)) = of_color.at(rank_of(value.color)) | in;
      }
      part->any = others == 0 ? of_color[0] | of_color[1] : on(others).any() | on(squares - others).any();
    }
    return Set{part};
  }

  friend Set operator|(const Set& a, const Set& b) {
    return combined(a, b, [](Lit x, Lit y) { return x | y; });
  }
  friend Set operator&(const Set& a, const Set& b) {
    return combined(a, b, [](Lit x, Lit y) { return x & y; });
  }
  friend Set operator-(const Set& a, const Set& b) {
    const auto in = [](Lit x, Lit y) { return x & ~y; };
    if (a.is_known() or b.is_known()) return combined(a, b, in);
    // A body that counts a difference is run again for each size.
    auto& [less, difference] = a.data_->last_difference;
    if (less.lock() != b.data_) a.data_->last_difference = {b.data_, combined(a, b, in).data_};
    return Set{difference};
  }
  friend bool operator==(const Set& a, const Set& b) { return decide(equal(a, b)); }
  friend int card(const Set& set) { return set.size(); }

 private:
  /// What is worked out about the members is kept with them, unless they are known: a constant outlives its case.
  struct Data {
    Members<T> members;
    std::uint64_t serial = 0;  ///< of the case whose conditions these are; 0 if all the members are known
    bool is_hidden = false;
    std::shared_ptr<Data> differs_from = {};
    std::optional<Lit> any = {};
    std::optional<std::uint64_t> number = {};
    std::vector<Lit> more_than = {};
    std::unordered_map<std::uint64_t, std::shared_ptr<Data>> parts = {};
    std::pair<std::weak_ptr<Data>, std::shared_ptr<Data>> last_difference = {};
  };

  explicit Set(std::shared_ptr<Data> data) : data_{std::move(data)} {}

  static Lit equal(const Set& a, const Set& b) {
    if (a.data_ == b.data_) return yes;
    if (not a.is_hidden()) return b.is_hidden() ? equal(b, a) : ~((a - b).any() | (b - a).any());
    const Lit is_ruled_out = a.data_->differs_from ? equal(Set{a.data_->differs_from}, b) : no;
    return ~is_ruled_out & work->unknown_for({a.number(), b.number()});
  }

  static bool comes_before(const Member<T>& a, const Member<T>& b) { return rank_of(a.value) < rank_of(b.value); }

  static const Member<T>* next_present(const Member<T>* at, const Member<T>* end) {
    return std::find_if(at, end, [](const Member<T>& member) { return decide(member.in); });
  }

  [[nodiscard]] Members<T> members_on(std::uint64_t squares) const {
    Members<T> found;
    for (const auto& member : members()) {
      if ((squares >> rank_of(member.value.square) & 1U) != 0) found.push_back(member);
    }
    return found;
  }

  static Set combined(const Set& a, const Set& b, const auto& in) {
    const Members<T>& rights = b.members();
    Members<T> result;
    result.reserve(a.members().size() + rights.size());
    auto right = rights.begin();
    for (const auto& left : a.members()) {
      for (; right != rights.end() and comes_before(*right, left); ++right)
        result.push_back({right->value, in(no, right->in)});
      const bool in_both = right != rights.end() and not comes_before(left, *right);
      result.push_back({left.value, in(left.in, in_both ? (right++)->in : no)});
    }
    for (; right != rights.end(); ++right) result.push_back({right->value, in(no, right->in)});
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
