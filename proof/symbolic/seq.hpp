#pragma once

// A sequence that is not known: some known entries, and after them any number of others. Of those the prover can read
// the first, and how many there are. Of the later ones it knows only which values stand there, once or more often.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/choice.hpp"
#include "chess_spec/proof/symbolic/keys.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {

/// The values that stand in a sequence at least once, and at least twice.
template <class T>
struct Occurrences {
  Set<T> once;
  Set<T> twice;

  friend Occurrences operator+(const Occurrences& a, const Occurrences& b) {
    return {a.once | b.once, a.twice | b.twice | (a.once & b.once)};
  }
};

template <class T>
class Seq {
 public:
  using value_type = T;

  Seq() = default;
  Seq(std::initializer_list<T> entries) : known_{entries} {}
  static Seq of(const auto& range) {
    Seq result;
    result.known_.assign(std::begin(range), std::end(range));
    return result;
  }

  /// Any sequence of these values, which are in order and outlive it. If none are given, no entry can be read.
  static Seq unknown(std::span<const T> values = {}) {
    Seq result;
    result.rest_ = std::make_shared<Rest>(Rest{values});
    return result;
  }
  /// Any sequence but this one.
  [[nodiscard]] Seq another() const {
    Seq other = unknown();
    other.rest_->differs_from = std::make_shared<const Seq>(*this);
    return other;
  }

  [[nodiscard]] bool empty() const { return known_.empty() and len(*this) <= 0; }
  friend Nat len(const Seq& s) {
    const Nat known = std::ssize(s.known_);
    return s.rest_ ? known + s.rest().length - s.dropped_ : known;
  }
  friend Seq cons(const T& head, Seq tail) {
    tail.known_.insert(tail.known_.begin(), head);
    return tail;
  }
  friend T hd(const Seq& s) {
    if (s.empty()) fail_here();
    if (not s.known_.empty()) return s.known_.front();
    if (not s.has_readable_head()) give_up_on_order();
    return s.rest().values[s.rest().first.index()];
  }
  friend Seq tl(Seq s) {
    if (s.empty()) fail_here();
    if (s.known_.empty())
      ++s.dropped_;
    else
      s.known_.erase(s.known_.begin());
    return s;
  }
  friend Seq reverse(const Seq& s) {
    Seq result;
    for (const T& entry : s) result = cons(entry, result);
    return result;
  }
  friend bool operator==(const Seq& a, const Seq& b) { return equal(a, b); }

  /// Takes the sequence apart with hd and tl, and so gives up where they do.
  struct iterator : InputIterator<T> {
    T operator*() const { return hd(*left); }
    iterator& operator++() { return *this = {{}, std::make_shared<const Seq>(tl(*left))}; }
    iterator operator++(int) { return std::exchange(*this, ++iterator{*this}); }
    friend bool operator==(const iterator& a, const iterator& b) { return a.to_go() == b.to_go(); }
    [[nodiscard]] Nat to_go() const { return left ? len(*left) : Nat{}; }

    std::shared_ptr<const Seq> left;
  };
  [[nodiscard]] iterator begin() const { return {{}, std::make_shared<const Seq>(*this)}; }
  [[nodiscard]] iterator end() const { return {}; }

  /// For the quantifiers.
  [[nodiscard]] Occurrences<T> occurrences() const {
    Occurrences<T> all = rest_ ? occurrences_after(dropped_) : Occurrences<T>{};
    for (const T& entry : known_) all = all + Occurrences<T>{Set<T>{entry}, {}};
    return all;
  }

  [[nodiscard]] const std::vector<T>& known_entries() const { return known_; }
  /// It is what is left of an unknown sequence after one tl or more.
  [[nodiscard]] bool is_a_tail() const { return known_.empty() and dropped_ > 0; }

  /// Of one that `unknown` gave: a sequence that the assignment describes. `filler` makes up the length.
  [[nodiscard]] std::vector<T> entries_in(const Assignment& assignment, const T& filler, long most) const {
    const auto length = static_cast<std::size_t>(std::min(rest().length.value_in(assignment), most));
    std::vector<T> entries;
    const auto add_present = [&](const Set<T>& set) {
      for (const auto& [value, in] : set.members()) {
        if (assignment.holds(in)) entries.push_back(value);
      }
    };
    add_present(first_entry());
    if (const auto& later = rest().occurrences[1]) (add_present(later->once), add_present(later->twice));
    while (entries.size() < length) entries.push_back(filler);
    return entries;
  }

  void add_itself_to(Key& key) const {
    key.insert(key.end(), {known_.size(), rest_ ? rest().number : 0, static_cast<std::uint64_t>(dropped_)});
    for (const T& entry : known_) {
      if (not add_to(key, entry)) give_up("a sequence holds values that the prover cannot tell apart");
    }
  }

 private:
  struct Rest {
    std::span<const T> values;
    std::uint64_t serial = work->serial;
    std::uint64_t number = work->new_number();
    Nat length = Nat::unknown();
    Choice first{values.size()};
    std::array<std::optional<Occurrences<T>>, 2> occurrences = {};  ///< in all of it and in its tail, once asked for
    std::shared_ptr<const Seq> differs_from = {};
  };

  [[noreturn]] static void give_up_on_order() {
    give_up(
        "an earlier entry of a sequence is read by its place. The prover can follow the last move of a history, "
        "its length, and quantifiers over it");
  }

  [[nodiscard]] Rest& rest() const {
    if (rest_->serial != work->serial) give_up("a sequence is kept between calls");
    return *rest_;
  }
  [[nodiscard]] bool has_readable_head() const {
    return not known_.empty() or not rest_ or (dropped_ == 0 and not rest().values.empty());
  }

  [[nodiscard]] Set<T> first_entry() const {
    const Lit is_there = Nat::less(0, rest().length);
    Members<T> members;
    for (const T& value : rest().values) members.push_back({value, is_there & rest().first.is(members.size())});
    return Set<T>{std::move(members)};
  }

  /// Nothing ties these to the length, but that an empty tail has none. That allows too many sequences, never too few.
  [[nodiscard]] const Occurrences<T>& occurrences_after(int dropped) const {
    if (dropped > 1 or rest().values.empty()) give_up_on_order();
    std::optional<Occurrences<T>>& kept = rest().occurrences.at(static_cast<std::size_t>(dropped));
    if (kept) return *kept;
    if (dropped == 0) return kept.emplace(Occurrences<T>{first_entry(), {}} + occurrences_after(1));
    const Lit has_tail = Nat::less(1, rest().length);
    Members<T> once;
    Members<T> twice;
    for (const T& value : rest().values) {
      once.push_back({value, has_tail & graph->unknown()});
      twice.push_back({value, once.back().in & graph->unknown()});
    }
    return kept.emplace(Occurrences<T>{Set<T>{std::move(once)}, Set<T>{std::move(twice)}});
  }

  static bool equal(const Seq& a, const Seq& b) {
    Key left;
    Key right;
    a.add_itself_to(left);
    b.add_itself_to(right);
    if (left == right) return true;
    const auto is_known_empty = [](const Seq& s) { return s.known_.empty() and not s.rest_; };
    if (is_known_empty(a) or is_known_empty(b)) return a.empty() and b.empty();
    if (a.is_other_than(b) or b.is_other_than(a)) return false;
    if (a.rest_ == b.rest_ and len(a) != len(b)) return false;
    if (a.has_readable_head() and b.has_readable_head())
      return a.empty() or b.empty() ? a.empty() and b.empty() : hd(a) == hd(b) and tl(a) == tl(b);
    // Either answer is then taken to be possible, but it is the same each time.
    const auto [low, high] = std::minmax({work->number_of(left), work->number_of(right)});
    return decide(work->unknown_for({low, high, 0}));
  }
  [[nodiscard]] bool is_other_than(const Seq& s) const {
    return known_.empty() and dropped_ == 0 and rest_ and rest().differs_from and *rest().differs_from == s;
  }

  std::vector<T> known_;
  std::shared_ptr<Rest> rest_;  ///< null if the known entries are all
  int dropped_ = 0;             ///< of the rest, by tl
};

}  // namespace chess_spec::detail::proof
