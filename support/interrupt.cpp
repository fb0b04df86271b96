// What a signal handler runs here takes no lock and allocates nothing.

#include "chess_spec/support/interrupt.hpp"

#include <poll.h>
#include <sys/time.h>
#include <sys/types.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <string_view>

#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

namespace {

constexpr suseconds_t grace_microseconds = 600'000;

std::atomic<bool> has_grace = false;  ///< set by stop_in_good_order()
std::atomic<bool> had_ctrl_c = false;
std::atomic<pid_t> stopping_process = 0;
std::atomic<int> stopping_status = 0;

/// Clears up and ends the process. It is also the handler of the alarm that ends the grace.
[[noreturn]] void stop_now(int /*signal*/) {
  clear_away_leftovers();
  constexpr std::string_view message = "chess-spec: interrupted\n";
  pollfd errors{STDERR_FILENO, POLLOUT, 0};  // writing would block if standard error is a full pipe
  [[maybe_unused]] const bool said =
      ::poll(&errors, 1, 0) == 1 and ::write(STDERR_FILENO, message.data(), message.size()) > 0;
  pass_on_ctrl_c();
  ::_exit(stopping_status);
}

void set_handler(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  ::sigaction(signal, &action, nullptr);
}

void on_interrupt(int signal) {
  if (signal == SIGINT) had_ctrl_c = true;
  // One request may come twice, as from timeout(1), which signals a command and then its group.
  const bool is_repeated = interrupt_requested.exchange(true);
  if (is_repeated) return;
  // A forked job leaves the clearing away to its parent, and dies with it.
  if (::getpid() != stopping_process) return;
  if (not has_grace) stop_now(signal);
  const int saved_errno = errno;
  set_handler(SIGALRM, stop_now);
  const itimerval deadline{.it_interval = {}, .it_value = {.tv_sec = 0, .tv_usec = grace_microseconds}};
  ::setitimer(ITIMER_REAL, &deadline, nullptr);
  errno = saved_errno;
}

}  // namespace

void stop_on_signals(int status) {
  stopping_process = ::getpid();
  stopping_status = status;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // nohup asks that a hang-up be ignored, and a shell the same of Ctrl-C for a job in the background.
    struct sigaction before {};
    const bool is_ignored = ::sigaction(signal, nullptr, &before) == 0 and before.sa_handler == SIG_IGN;
    if (not is_ignored) set_handler(signal, on_interrupt);
  }
}

void pass_on_ctrl_c() {
  if (not had_ctrl_c) return;
  set_handler(SIGINT, SIG_DFL);
  sigset_t none;
  ::sigemptyset(&none);
  ::pthread_sigmask(SIG_SETMASK, &none, nullptr);  // SIGINT is blocked while its handler runs
  static_cast<void>(std::raise(SIGINT));
}

void stop_in_good_order() { has_grace = true; }

}  // namespace chess_spec::support
