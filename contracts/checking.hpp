#pragma once

// Reads and sets the level of checking of this thread.

#include "chess_spec/contracts/counting.hpp"  // IWYU pragma: export
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/rebinding.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/level.hpp"     // IWYU pragma: export
#include "chess_spec/contracts/observer.hpp"  // IWYU pragma: export

namespace chess_spec::contracts {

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

}  // namespace chess_spec::contracts
