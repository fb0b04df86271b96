#pragma once

// Ends the process on Ctrl-C and similar signals, and lets long work see such a request.

#include <atomic>

namespace chess_spec::support {

/// From now on SIGINT, SIGTERM and SIGHUP end the process, whatever it is doing: every Leftover is cleared away, and it
/// exits with `status`, or dies of SIGINT. A signal that was ignored stays so. No thread is started, so the process may
/// fork.
void stop_on_signals(int status);

/// If SIGINT has come, this makes the process die of that signal. Only such a death tells a shell to leave its loop
/// too.
void pass_on_ctrl_c();

/// From now on a signal leaves the work a moment, well under a second, to see `interrupt_requested` and report how far
/// it came. Otherwise a signal ends the process at once.
void stop_in_good_order();

/// The signals set this flag. Work that reports how far it came must look at the flag often.
inline std::atomic<bool> interrupt_requested = false;

/// The exception that unwinds work which has seen the flag.
struct Interrupted {};

inline void throw_if_interrupted() {
  if (interrupt_requested) throw Interrupted{};
}

}  // namespace chess_spec::support
