#include "chess_spec/properties/detail/jobs.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>
#include <gsl/util>

#include <cerrno>
#include <csignal>
#include <cstddef>
#include <functional>
#include <new>
#include <stdexcept>
#include <system_error>
#include <vector>

#include "chess_spec/support/out_of_memory.hpp"

namespace chess_spec::properties::detail {
namespace {

/// How a child tells its parent that it had no memory left.
constexpr int status_out_of_memory = 3;

pid_t start_child(const std::function<void(unsigned job)>& work, unsigned job) {
  const pid_t child = ::fork();
  if (child < 0) throw std::system_error{errno, std::generic_category(), "cannot start a job"};
  if (child > 0) return child;
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);  // a child must not outlive its parent
  try {
    work(job);
  } catch (const std::bad_alloc&) { ::_exit(status_out_of_memory); } catch (...) {
    ::_exit(1);
  }
  ::_exit(0);
}

/// Waits for the child to end, and returns its status.
int wait_for(pid_t child) {
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 and errno == EINTR) {}
  return status;
}

}  // namespace

SharedMemory::SharedMemory(std::size_t bytes)
    : bytes_{bytes}, address_{::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0)} {
  if (address_ == MAP_FAILED) throw support::OutOfMemory{};  // NOLINT(performance-no-int-to-ptr)
}

SharedMemory::~SharedMemory() { ::munmap(address_, bytes_); }

void run_jobs(unsigned jobs, const std::function<void(unsigned job)>& work,
              const std::function<void()>& stop_children) {
  int failure = 0;  // the status of a child that failed
  {
    std::vector<pid_t> children;
    const auto wait_for_all = gsl::finally([&] {
      stop_children();
      for (const pid_t child : children) {
        if (const int status = wait_for(child); status != 0) failure = status;
      }
    });
    for (unsigned job = 1; job < jobs; ++job) children.push_back(start_child(work, job));
    work(0);
  }
  if (WIFEXITED(failure) and WEXITSTATUS(failure) == status_out_of_memory) throw support::OutOfMemory{};
  if (WIFSIGNALED(failure) and WTERMSIG(failure) == SIGKILL)
    throw std::runtime_error{"a job was killed, as happens when the system is out of memory; lower --jobs"};
  if (failure != 0) throw std::runtime_error{"a job died; run again with --jobs 1 to see why"};
}

}  // namespace chess_spec::properties::detail
