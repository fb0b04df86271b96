#pragma once

// A length or a clock that is not known: one unknown number, plus a constant. It can be compared, and little else.

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"

namespace chess_spec::detail::proof {

class Nat {
 public:
  /// Those of one case.
  struct Unknowns {
    using Bits = std::array<Lit, 31>;  ///< the lowest first
    std::vector<Bits> bits{Bits{}};    ///< number 0 is zero
    std::map<std::tuple<std::size_t, std::size_t, long>, Lit> comparisons;
  };

  Nat(long value = 0) : offset_{value} {}
  /// Any that an int can hold, from 0 up.
  static Nat unknown();

  /// Gives up, unless the value is known.
  operator int() const;

  static Nat sum(Nat a, Nat b);
  static Nat difference(Nat a, Nat b);
  static Lit less(Nat a, Nat b);
  static Lit equal(Nat a, Nat b) { return ~less(a, b) & ~less(b, a); }

  [[nodiscard]] long value_in(const Assignment& assignment) const;
  void add_itself_to(std::vector<std::uint64_t>& key) const {
    key.push_back(unknown_);
    key.push_back(static_cast<std::uint64_t>(offset_));
  }

 private:
  Nat(std::size_t unknown, long offset) : unknown_{unknown}, offset_{offset} {}

  std::size_t unknown_ = 0;
  long offset_;
};

bool decide(Lit question);  // of paths.hpp, which includes this file

template <class T>
concept NatOrSigned = std::same_as<T, Nat> or std::signed_integral<T>;
template <class A, class B>
concept NatOperands = NatOrSigned<A> and NatOrSigned<B> and(std::same_as<A, Nat> or std::same_as<B, Nat>);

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
