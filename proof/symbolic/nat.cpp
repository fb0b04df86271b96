#include "chess_spec/proof/symbolic/nat.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {
namespace {

[[noreturn]] void give_up_on_arithmetic() {
  give_up("a length or a clock is used as an int. The prover can only compare such a Nat, or add a constant to it");
}

Condition differ(Condition a, Condition b) { return (a & ~b) | (~a & b); }

/// Adds a constant to an unknown number, as a ripple-carry adder does. The lowest bit of the sum is first.
std::array<Condition, 64> plus(const Nat::Unknowns::Bits& bits, long constant) {
  std::array<Condition, 64> sum;
  Condition carry = no;
  for (std::size_t i = 0; i < sum.size(); ++i) {
    const Condition a = i < bits.size() ? bits.at(i) : no;
    const Condition b = (static_cast<std::uint64_t>(constant) >> i & 1U) != 0 ? yes : no;
    sum.at(i) = differ(differ(a, b), carry);
    carry = b == yes ? a | carry : a & carry;
  }
  return sum;
}

}  // namespace

Nat Nat::unknown() {
  for (Condition& bit : current_case->nats.bits.emplace_back()) bit = graph->unknown();
  return {current_case->nats.bits.size() - 1, 0};
}

Nat::operator int() const {
  if (unknown_ != 0) give_up_on_arithmetic();
  return static_cast<int>(offset_);
}

Nat Nat::sum(Nat a, Nat b) {
  if (a.unknown_ != 0 and b.unknown_ != 0) give_up_on_arithmetic();
  return {a.unknown_ + b.unknown_, a.offset_ + b.offset_};
}

Nat Nat::difference(Nat a, Nat b) {
  if (b.unknown_ != 0 and b.unknown_ != a.unknown_) give_up_on_arithmetic();
  return {a.unknown_ - b.unknown_, a.offset_ - b.offset_};
}

Condition Nat::less(Nat a, Nat b) {
  if (a.unknown_ == b.unknown_) return a.offset_ < b.offset_ ? yes : no;
  const long lead = a.offset_ - b.offset_;
  const auto [known, is_new] = current_case->nats.comparisons.try_emplace({a.unknown_, b.unknown_, lead}, no);
  Condition& is_less = known->second;
  if (not is_new) return is_less;
  const auto left = plus(current_case->nats.bits.at(a.unknown_), std::max(lead, 0L));
  const auto right = plus(current_case->nats.bits.at(b.unknown_), std::max(-lead, 0L));
  // A higher bit overrules the lower ones.
  for (std::size_t i = 0; i < left.size(); ++i)
    is_less = (~left.at(i) & right.at(i)) | (is_less & (~left.at(i) | right.at(i)));
  return is_less;
}

long Nat::value_in(const Assignment& assignment) const {
  long value = offset_;
  long weight = 1;
  for (const Condition bit : current_case->nats.bits.at(unknown_)) {
    if (assignment.holds(bit)) value += weight;
    weight *= 2;
  }
  return value;
}

}  // namespace chess_spec::detail::proof
