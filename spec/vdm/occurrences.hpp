#pragma once

// Counting in a sequence, where an element may stand more than once. VDM counts a set of indices for that, but a Seq is
// a linked list, so these walk it once instead. The prover has no counterpart of them.

#include <iterator>

#include "chess_spec/spec/vdm/seq.hpp"

namespace chess_spec::detail {

/// `card {i | i in set inds s & holds(s(i))}`
template <class Sequence, class Predicate>
int count_of(const Sequence& s, Predicate holds) {
  int found = 0;
  for (const auto& element : s) {
    if (holds(element)) ++found;
  }
  return found;
}

/// `count_of(s, holds) >= count`. Like a quantifier, it stops as soon as the answer is known.
template <class Sequence, class Predicate>
bool at_least(int count, const Sequence& s, Predicate holds) {
  if (count <= 0) return true;
  int found = 0;
  for (const auto& element : s) {
    if (holds(element)) ++found;
    if (found == count) return true;
  }
  return false;
}

/// What every_second gives. It copies nothing, so the sequence must outlive it.
template <class T>
class EverySecond {
 public:
  struct Iterator {
    const T& operator*() const { return hd(*rest); }
    void operator++() { rest = without_first(tl(*rest)); }
    bool operator==(std::default_sentinel_t /*end*/) const { return rest->empty(); }

    const Seq<T>* rest;
  };

  explicit EverySecond(const Seq<T>& s) : from_second_{without_first(s)} {}
  [[nodiscard]] Iterator begin() const { return {from_second_}; }
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }

 private:
  static const Seq<T>* without_first(const Seq<T>& s) { return s.empty() ? &s : &tl(s); }

  const Seq<T>* from_second_;
};

/// `[s(i) | i in set inds s & i mod 2 = 0]`
template <class T>
EverySecond<T> every_second(const Seq<T>& s) {
  return EverySecond<T>{s};
}

}  // namespace chess_spec::detail
