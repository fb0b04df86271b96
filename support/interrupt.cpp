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

namespace chess_spec::support {

/// Slots are used again but never freed, so a handler may walk them at any time.
struct Leftover::Slot {
  std::atomic<bool> taken = true;
  std::atomic<bool> filled = false;
  pid_t process_group = 0;
  std::array<char, PATH_MAX> path = {};
  Slot* next = nullptr;
};

namespace {

constexpr suseconds_t grace_microseconds = 600'000;

std::atomic<Leftover::Slot*> first_slot = nullptr;
std::atomic<bool> has_grace = false;
std::atomic<bool> had_ctrl_c = false;
std::atomic<pid_t> stopping_process = 0;
std::atomic<int> stopping_status = 0;

Leftover::Slot* take_slot() {
  for (Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (not slot->taken.exchange(true)) return slot;
  }
  auto* slot = new Leftover::Slot;
  while (not first_slot.compare_exchange_weak(slot->next, slot)) {}
  return slot;
}

/// std::filesystem::remove_all(), for a handler.
void remove_below(int parent, const char* name) {
  if (::unlinkat(parent, name, 0) == 0) return;
  const int folder = ::openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) return;
  alignas(dirent64) std::array<char, 2048> entries{};
  for (ssize_t size = 0; (size = ::getdents64(folder, entries.data(), entries.size())) > 0;) {
    for (const char* at = entries.data(); at < entries.data() + size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(at);
      const std::string_view child = entry->d_name;
      if (child != "." and child != "..") remove_below(folder, entry->d_name);
      at += entry->d_reclen;
    }
  }
  ::close(folder);
  ::unlinkat(parent, name, AT_REMOVEDIR);
}

[[noreturn]] void stop_now(int /*signal*/) {
  // Children first, since they may be writing into a scratch folder.
  for (const Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (slot->filled and slot->process_group > 0) ::kill(-slot->process_group, SIGKILL);
  }
  for (const Leftover::Slot* slot = first_slot; slot != nullptr; slot = slot->next) {
    if (slot->filled and slot->path[0] != '\0') remove_below(AT_FDCWD, slot->path.data());
  }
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

Leftover::Leftover(const std::string& path, pid_t process_group) : slot_{take_slot()} {
  slot_->process_group = process_group;
  // No file can be made by a longer path, and a part of one could name another.
  slot_->path[path.size() < slot_->path.size() ? path.copy(slot_->path.data(), path.size()) : 0] = '\0';
  slot_->filled = true;
}

Leftover::~Leftover() {
  slot_->filled = false;
  slot_->taken = false;
}

}  // namespace chess_spec::support
