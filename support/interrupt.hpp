#pragma once

#include <atomic>

namespace chess_spec::support {

/// Set by the command's signal handler. Whatever waits or runs long looks at it.
inline std::atomic<bool> interrupt_requested = false;

/// Unwinds such work, so that child processes and scratch files are cleared away.
struct Interrupted {};

inline void throw_if_interrupted() {
  if (interrupt_requested) throw Interrupted{};
}

}  // namespace chess_spec::support
