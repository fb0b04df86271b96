#pragma once

// What the runtime keeps for each thread: the level of checking, the observer, and the remembered answers.

#include <array>
#include <cstddef>
#include <cstdint>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/level.hpp"

namespace chess_spec::contracts {
class Observer;
}

namespace chess_spec::contracts::detail {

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

}  // namespace chess_spec::contracts::detail
