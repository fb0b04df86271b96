#pragma once

// Which kinds of contract are checked. checking.hpp sets the level of a thread.

#include <initializer_list>

#include "chess_spec/contracts/kind.hpp"

namespace chess_spec::contracts {

/// The kinds of contract that are checked.
class Level {
 public:
  constexpr Level(std::initializer_list<Kind> kinds) {
    for (const Kind kind : kinds) bits_ |= bit(kind);
  }
  static constexpr Level all() { return {Kind::precondition, Kind::postcondition, Kind::invariant, Kind::measure}; }
  /// An audit checks all contracts, and also the implicit definitions, which cost more than the functions they judge.
  static constexpr Level audit() {
    Level more = all();
    more.bits_ |= audit_bit;
    return more;
  }
  static constexpr Level off() { return Level(std::initializer_list<Kind>{}); }

  [[nodiscard]] constexpr bool checks(Kind kind) const { return (bits_ & bit(kind)) != 0; }
  [[nodiscard]] constexpr bool audits() const { return (bits_ & audit_bit) != 0; }
  [[nodiscard]] constexpr Level with(Kind kind) const {
    Level more = *this;
    more.bits_ |= bit(kind);
    return more;
  }
  friend constexpr bool operator==(Level, Level) = default;

 private:
  static constexpr unsigned bit(Kind kind) { return 1U << static_cast<unsigned>(kind); }
  static constexpr unsigned audit_bit = 1U << 8U;  ///< above the bits of the eight kinds
  unsigned bits_ = 0;
};

}  // namespace chess_spec::contracts
