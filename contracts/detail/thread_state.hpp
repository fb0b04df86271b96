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

/// Whether a call succeeds depends on this as well as on its arguments, so it is part of every remembered answer's key.
struct Setting {
  Level level = Level::all();
  std::uint32_t recursion_id = 0;  ///< stands for the measures that the call must stay below: see measure.hpp
};

inline constexpr std::size_t max_answer_tables = 256;

struct Thread {
  Setting setting;
  Observer* observer = nullptr;
  std::array<void*, max_answer_tables> answer_tables{};  ///< the slots of each AnswerTable, once it has any
};

inline constinit thread_local Thread state_of_thread;
/// In position-independent code, finding a thread's variable takes a call, which compilers repeat at each use. A
/// compiler can see that this function always gives the same address, and so calls it only once.
[[gnu::noinline, maybe_unused]] static Thread& this_thread() { return state_of_thread; }

/// Whether this thread has an observer.
CHESS_SPEC_INLINE bool observed() { return CHESS_SPEC_DETAIL_SELDOM(this_thread().observer != nullptr); }

}  // namespace chess_spec::contracts::detail
