#pragma once

// A length or a clock that may be unknown. It can be compared, and a constant can be added to it, but little else.

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"

namespace chess_spec::detail::proof {

/// One unknown number plus a constant, or a constant alone.
class Nat {
 public:
  /// The unknown numbers of one case. A Nat refers to one by its index in `bits`.
  struct Unknowns {
    using Bits = std::array<Condition, 31>;  ///< the lowest bit is first
    std::vector<Bits> bits{Bits{}};          ///< entry 0 is the number zero, for the Nats that are known
    /// The results of less(), by the two indices and the difference of the constants.
    std::map<std::tuple<std::size_t, std::size_t, long>, Condition> comparisons;
  };

  Nat(long value = 0) : offset_{value} {}
  /// A new unknown number, from 0 up to the greatest int.
  static Nat unknown();

  /// Gives up, unless the value is known.
  operator int() const;

  /// These two give up if the result would not be of the form that a Nat has.
  static Nat sum(Nat a, Nat b);
  static Nat difference(Nat a, Nat b);

  static Condition less(Nat a, Nat b);
  static Condition equal(Nat a, Nat b) { return ~less(a, b) & ~less(b, a); }

  [[nodiscard]] long value_in(const Assignment& assignment) const;
  void add_to_key(std::vector<std::uint64_t>& key) const {
    key.push_back(unknown_);
    key.push_back(static_cast<std::uint64_t>(offset_));
  }

 private:
  Nat(std::size_t unknown, long offset) : unknown_{unknown}, offset_{offset} {}

  std::size_t unknown_ = 0;  ///< an index into Unknowns::bits
  long offset_;
};

template <class T>
concept NatOrSigned = std::same_as<T, Nat> or std::signed_integral<T>;
template <class A, class B>
concept NatOperands = NatOrSigned<A> and NatOrSigned<B> and(std::same_as<A, Nat> or std::same_as<B, Nat>);

// The operators that the model uses. Each comparison forks, unless its answer is known.
// clang-format off
template <class A, NatOperands<A> B> Nat operator+(A a, B b) { return Nat::sum(a, b); }
template <class A, NatOperands<A> B> Nat operator-(A a, B b) { return Nat::difference(a, b); }
template <class A, NatOperands<A> B> bool operator==(A a, B b) { return decide(Nat::equal(a, b)); }
template <class A, NatOperands<A> B> bool operator!=(A a, B b) { return not decide(Nat::equal(a, b)); }
template <class A, NatOperands<A> B> bool operator<(A a, B b) { return decide(Nat::less(a, b)); }
template <class A, NatOperands<A> B> bool operator>(A a, B b) { return b < a; }
template <class A, NatOperands<A> B> bool operator<=(A a, B b) { return not(b < a); }
template <class A, NatOperands<A> B> bool operator>=(A a, B b) { return not(a < b); }
// clang-format on

}  // namespace chess_spec::detail::proof
