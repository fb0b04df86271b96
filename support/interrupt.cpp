// What a signal handler runs here takes no lock and allocates nothing.

#include "chess_spec/support/interrupt.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <string>
#include <string_view>
#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

namespace {

constexpr suseconds_t grace_microseconds = 600'000;

std::atomic<bool> has_grace = false;
std::atomic<bool> had_ctrl_c = false;
std::atomic<pid_t> stopping_process = 0;
std::atomic<int> stopping_status = 0;

[[noreturn]] void stop_now(int /*signal*/) {
  clear_away_leftovers();
  constexpr std::string_view message = "chess-spec: interrupted\n";
  pollfd errors{STDERR_FILENO, POLLOUT, 0};  // it may be the very pipe that is full
  [[maybe_unused]] const bool said =
      ::poll(&errors, 1, 0) == 1 and ::write(STDERR_FILENO, message.data(), message.size()) > 0;
  pass_on_ctrl_c();
  ::_exit(stopping_status);
}

void handle(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  ::sigaction(signal, &action, nullptr);
}

void on_interrupt(int signal) {
  if (signal == SIGINT) had_ctrl_c = true;
  const bool again = interrupt_requested.exchange(true);
  // One request may come twice, as from timeout(1), which signals a command and then its group.
  // A forked job leaves the clearing away to its parent, and dies with it.
  if (again or ::getpid() != stopping_process) return;
  if (not has_grace) stop_now(signal);
  const int error = errno;
  handle(SIGALRM, stop_now);
  const itimerval deadline{{0, 0}, {0, grace_microseconds}};
  ::setitimer(ITIMER_REAL, &deadline, nullptr);
  errno = error;
}

}  // namespace

void stop_on_signals(int status) {
  stopping_process = ::getpid();
  stopping_status = status;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // nohup asks that a hang-up be ignored, and a shell the same of Ctrl-C for a job in the background.
    struct sigaction before {};
    if (::sigaction(signal, nullptr, &before) != 0 or before.sa_handler != SIG_IGN) handle(signal, on_interrupt);
  }
}

void pass_on_ctrl_c() {
  if (not had_ctrl_c) return;
  handle(SIGINT, SIG_DFL);
  sigset_t none;
  ::sigemptyset(&none);
  ::pthread_sigmask(SIG_SETMASK, &none, nullptr);  // its own handler has it blocked
  static_cast<void>(std::raise(SIGINT));
}

void stop_in_good_order() { has_grace = true; }

}  // namespace chess_spec::support
