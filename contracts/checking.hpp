#pragma once

#include <initializer_list>
#include <span>
#include <utility>

#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts {

/// The kinds of contract that are checked.
class Level {
 public:
  constexpr Level(std::initializer_list<Kind> kinds) {
    for (const Kind kind : kinds) bits_ |= bit(kind);
  }
  static constexpr Level all() { return {Kind::precondition, Kind::postcondition, Kind::invariant, Kind::measure}; }
  /// All, and the complete postconditions, which cost more than the functions that they judge.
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
  static constexpr unsigned audit_bit = 1U << 8U;
  unsigned bits_ = 0;
};

/// Is told of every call and every clause while an `Observing` holds it.
class Observer {
 public:
  virtual ~Observer() = default;
  virtual void entered(const Site& function, std::span<const Value> arguments) = 0;
  virtual void returned(const Site& function, const Value& result) = 0;
  virtual void failed(const Site& function, const Violation& violation) = 0;
  virtual void evaluated(const Site& clause, bool held) = 0;
};

namespace detail {

inline constinit thread_local Level level = Level::all();
inline constinit thread_local Observer* observer = nullptr;

// The observer changes only for a scope, so it cannot differ between two points of one function of the model. Code
// that opens no such scope may say so with CHESS_SPEC_STEADY_OBSERVER, and the compiler then shares one test among
// all the calls that it has merged.
#ifdef CHESS_SPEC_STEADY_OBSERVER
[[gnu::const]] bool steadily_observed() noexcept;
#define CHESS_SPEC_DETAIL_OBSERVED __builtin_expect(::chess_spec::contracts::detail::steadily_observed(), 0)
#else
#define CHESS_SPEC_DETAIL_OBSERVED __builtin_expect(::chess_spec::contracts::detail::observer != nullptr, 0)
#endif

/// Gives a variable a value until the end of the scope.
template <class T>
class Rebinding {
 public:
  Rebinding(T& variable, T value) : variable_{variable}, before_{std::exchange(variable, value)} {}
  ~Rebinding() { variable_ = before_; }
  Rebinding(const Rebinding&) = delete;
  Rebinding& operator=(const Rebinding&) = delete;

 private:
  T& variable_;
  T before_;
};

}  // namespace detail

/// This thread's level. Every thread starts with all checks on.
inline Level level() { return detail::level; }

/// Sets this thread's level until the end of the scope.
class [[nodiscard]] Checking : detail::Rebinding<Level> {
 public:
  explicit Checking(Level level) : Rebinding{detail::level, level} {}
};

/// Sets this thread's observer, or none, until the end of the scope.
class [[nodiscard]] Observing : detail::Rebinding<Observer*> {
 public:
  explicit Observing(Observer* observer) : Rebinding{detail::observer, observer} {}
};

}  // namespace chess_spec::contracts
