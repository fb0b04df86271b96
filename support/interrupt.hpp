#pragma once

#include <sys/types.h>

#include <atomic>
#include <string>

namespace chess_spec::support {

/// From now on SIGINT, SIGTERM and SIGHUP end the process, whatever it is doing: every Leftover is cleared away, and it
/// exits with `status`, or dies of SIGINT. A signal that was ignored stays so. No thread is started, so the process may
/// fork.
void stop_on_signals(int status);

/// If SIGINT has come, the process dies of it. Only that tells a shell to leave its loop too.
void pass_on_ctrl_c();

/// Gives the work a moment, well under a second, to see `interrupt_requested` and report how far it came. Without this
/// it is stopped at once.
void stop_in_good_order();

/// Set by those signals. Work that has something to say when it stops looks at it.
inline std::atomic<bool> interrupt_requested = false;

/// Unwinds such work.
struct Interrupted {};

inline void throw_if_interrupted() {
  if (interrupt_requested) throw Interrupted{};
}

}  // namespace chess_spec::support
