#pragma once

// VDM's sequence, as the prover has it: some known entries, and after them a rest of any length. Of the rest the prover
// can read the first entry and the length. Of its later entries it knows only which values occur, once or more often.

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
#include "chess_spec/spec/vdm/copying_iterator.hpp"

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

  /// Stands for any sequence of these values, which must be sorted and outlive it. If none are given, no entry can be
  /// read.
  static Seq unknown(std::span<const T> values = {}) {
    Seq result;
    result.rest_ = std::make_shared<Rest>(Rest{values});
    return result;
  }
  /// Stands for any sequence but this one.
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
  struct Cursor {
    [[nodiscard]] T get() const { return hd(*left); }
    void advance() { left = std::make_shared<const Seq>(tl(*left)); }
    friend bool operator==(const Cursor& a, const Cursor& b) { return a.entries_left() == b.entries_left(); }
    [[nodiscard]] Nat entries_left() const { return left ? len(*left) : Nat{}; }

    std::shared_ptr<const Seq> left;  ///< null at the end
  };
  using iterator = CopyingIterator<T, Cursor>;
  [[nodiscard]] iterator begin() const { return {{std::make_shared<const Seq>(*this)}}; }
  [[nodiscard]] iterator end() const { return {}; }

  /// The values in the sequence, which is all that the quantifiers need.
  [[nodiscard]] Occurrences<T> occurrences() const {
    Occurrences<T> all = rest_ ? occurrences_after(dropped_) : Occurrences<T>{};
    for (const T& entry : known_) all = all + Occurrences<T>{Set<T>{entry}, {}};
    return all;
  }

  [[nodiscard]] const std::vector<T>& known_entries() const { return known_; }
  /// Whether this is what is left of an unknown sequence after one tl or more.
  [[nodiscard]] bool is_a_tail() const { return known_.empty() and dropped_ > 0; }

  /// For a sequence that unknown() gave: entries that fit what the assignment says of it. `filler` makes up the length,
  /// as far as `most`.
  [[nodiscard]] std::vector<T> entries_in(const Assignment& assignment, const T& filler, long most) const {
    const auto length = static_cast<std::size_t>(std::min(rest().length.value_in(assignment), most));
    std::vector<T> entries;
    const auto add_present = [&](const Set<T>& set) {
      for (const auto& [value, in] : set.members()) {
        if (assignment.holds(in)) entries.push_back(value);
      }
    };
    add_present(first_entry());
    if (const auto& later = rest().occurrences[1]) {
      add_present(later->once);
      add_present(later->twice);
    }
    while (entries.size() < length) entries.push_back(filler);
    return entries;
  }

  void add_to_key(Key& key) const {
    key.insert(key.end(), {known_.size(), rest_ ? rest().number : 0, static_cast<std::uint64_t>(dropped_)});
    for (const T& entry : known_) {
      if (not add_to(key, entry)) give_up("a sequence holds values that the prover cannot tell apart");
    }
  }

 private:
  /// The unknown part of a sequence. All the sequences that cons and tl make of it share it.
  struct Rest {
    std::span<const T> values;                          ///< what its entries may be
    std::uint64_t serial = current_case->serial;        ///< the case that it belongs to
    std::uint64_t number = current_case->new_number();  ///< stands for it in keys
    Nat length = Nat::unknown();
    Choice first{values.size()};                                    ///< which of the values its first entry is
    std::array<std::optional<Occurrences<T>>, 2> occurrences = {};  ///< in all of it and in its tail, once asked for
    std::shared_ptr<const Seq> differs_from = {};                   ///< set by another()
  };

  [[noreturn]] static void give_up_on_order() {
    give_up(
        "an earlier entry of a sequence is read by its place. The prover can follow the last move of a history, "
        "its length, and quantifiers over it");
  }

  [[nodiscard]] Rest& rest() const {
    if (rest_->serial != current_case->serial) give_up("a sequence is kept between calls");
    return *rest_;
  }
  [[nodiscard]] bool has_readable_head() const {
    return not known_.empty() or not rest_ or (dropped_ == 0 and not rest().values.empty());
  }

  /// The first entry of the rest as a set, which is empty if the rest is.
  [[nodiscard]] Set<T> first_entry() const {
    const Condition is_there = Nat::less(0, rest().length);
    Members<T> members;
    for (const T& value : rest().values) members.push_back({value, is_there & rest().first.is(members.size())});
    return Set<T>{std::move(members)};
  }

  /// The values in the rest, without its first `dropped` entries. Nothing ties them to the length, but that an empty
  /// tail has none. That allows too many sequences, but never too few.
  [[nodiscard]] const Occurrences<T>& occurrences_after(int dropped) const {
    if (dropped > 1 or rest().values.empty()) give_up_on_order();
    std::optional<Occurrences<T>>& kept = rest().occurrences.at(static_cast<std::size_t>(dropped));
    if (kept) return *kept;
    if (dropped == 0) return kept.emplace(Occurrences<T>{first_entry(), {}} + occurrences_after(1));
    const Condition has_tail = Nat::less(1, rest().length);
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
    a.add_to_key(left);
    b.add_to_key(right);
    if (left == right) return true;
    const auto is_known_empty = [](const Seq& s) { return s.known_.empty() and not s.rest_; };
    if (is_known_empty(a) or is_known_empty(b)) return a.empty() and b.empty();
    if (a.is_other_than(b) or b.is_other_than(a)) return false;
    if (a.rest_ == b.rest_ and len(a) != len(b)) return false;
    if (a.has_readable_head() and b.has_readable_head())
      return a.empty() or b.empty() ? a.empty() and b.empty() : hd(a) == hd(b) and tl(a) == tl(b);
    // The entries cannot be compared. So either answer is taken to be possible, but it is the same each time.
    const auto [low, high] = std::minmax({current_case->number_of(left), current_case->number_of(right)});
    return decide(current_case->unknown_for({low, high, 0}));
  }
  [[nodiscard]] bool is_other_than(const Seq& s) const {
    return known_.empty() and dropped_ == 0 and rest_ and rest().differs_from and *rest().differs_from == s;
  }

  std::vector<T> known_;
  std::shared_ptr<Rest> rest_;  ///< null if the known entries are all
  int dropped_ = 0;             ///< how many entries tl has taken off the rest
};

}  // namespace chess_spec::detail::proof
