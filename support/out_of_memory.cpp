#include "chess_spec/support/out_of_memory.hpp"

#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>

#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {
namespace {

std::atomic<bool> memory_ran_out = false;
std::atomic<int> status_without_memory = 0;
std::atomic<pid_t> reporting_process = 0;
std::atomic<std::terminate_handler> usual_terminate_handler = nullptr;

/// This allocates nothing. It asks the flag and not the exception, since there may have been no room for one.
[[noreturn]] void end_for_lack_of_memory() {
  if (not memory_ran_out) {
    usual_terminate_handler.load()();
    std::abort();
  }
  // A forked job leaves the clearing away to its parent.
  if (::getpid() == reporting_process) clear_away_leftovers();
  static_cast<void>(std::fputs("chess-spec: out of memory\n", stderr));
  ::_exit(status_without_memory);
}

}  // namespace

void report_lack_of_memory(int status) {
  status_without_memory = status;
  reporting_process = ::getpid();
  usual_terminate_handler = std::set_terminate(end_for_lack_of_memory);
  std::set_new_handler([] {
    memory_ran_out = true;
    throw OutOfMemory{};
  });
}

}  // namespace chess_spec::support
