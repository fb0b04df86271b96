#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"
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

/// All that a call depends on besides its arguments.
struct Setting {
  Level level = Level::all();
  std::uint32_t recursion = 0;  ///< the measures that the call must stay below: see call.hpp
};

inline constexpr std::size_t memory_count = 256;

struct Thread {
  Setting setting;
  Observer* observer = nullptr;
  std::array<void*, memory_count> memories{};  ///< see memory.hpp
};

inline constinit thread_local Thread state_of_thread;
/// In position-independent code, finding a thread's variable takes a call, which compilers repeat at each use. They can
/// see for themselves that this function always gives the same address, and so call it once.
[[gnu::noinline, maybe_unused]] static Thread& this_thread() { return state_of_thread; }

CHESS_SPEC_INLINE bool observed() { return CHESS_SPEC_DETAIL_SELDOM(this_thread().observer != nullptr); }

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
CHESS_SPEC_INLINE Level level() { return detail::this_thread().setting.level; }

namespace detail {

/// This thread's level short of audit, at which the published rules give their wrong answers instead of failing.
inline Level unaudited_level() { return level().audits() ? Level::all() : level(); }

}  // namespace detail

/// Sets this thread's level until the end of the scope.
class [[nodiscard]] Checking : detail::Rebinding<Level> {
 public:
  explicit Checking(Level level) : Rebinding{detail::this_thread().setting.level, level} {}
};

/// Sets this thread's observer, or none, until the end of the scope.
class [[nodiscard]] Observing : detail::Rebinding<Observer*> {
 public:
  explicit Observing(Observer* observer) : Rebinding{detail::this_thread().observer, observer} {}
};

struct Count {
  std::uint64_t evaluated = 0;
  std::uint64_t failed = 0;  ///< a clause was false, or a violation ended a call
};

/// Counts the evaluations of every function and clause.
class Counters final : public Observer {
 public:
  [[nodiscard]] Count at(const Site& site) const { return counts_.at(site.index); }
  void add(const Site& site, Count count) {
    counts_.at(site.index).evaluated += count.evaluated;
    counts_.at(site.index).failed += count.failed;
  }
  void add(const Counters& other) {
    for (const Site* site : all_sites()) add(*site, other.at(*site));
  }

  void entered(const Site& function, std::span<const Value> /*arguments*/) override { add(function, {1, 0}); }
  void returned(const Site& /*function*/, const Value& /*result*/) override {}
  void failed(const Site& function, const Violation& /*violation*/) override { add(function, {0, 1}); }
  void evaluated(const Site& clause, bool held) override { add(clause, {1, held ? 0U : 1U}); }

 private:
  std::vector<Count> counts_{all_sites().size()};
};

}  // namespace chess_spec::contracts
