#pragma once

// Runs one piece of work in several processes at once. Threads would not do, since RapidCheck is not thread-safe.

#include <cstddef>
#include <functional>

namespace chess_spec::properties::detail {

/// Memory that stays shared with the processes which run_jobs() starts.
class SharedMemory {
 public:
  explicit SharedMemory(std::size_t bytes);
  ~SharedMemory();
  SharedMemory(const SharedMemory&) = delete;
  SharedMemory& operator=(const SharedMemory&) = delete;

  [[nodiscard]] void* address() const { return address_; }

 private:
  std::size_t bytes_;
  void* address_;
};

/// Calls `work(0)` in this process, and `work(1)` to `work(jobs - 1)` each in a child process. When this process's work
/// returns or throws, it calls `stop_children`, and waits for them. Throws if a child fails.
void run_jobs(unsigned jobs, const std::function<void(unsigned job)>& work, const std::function<void()>& stop_children);

}  // namespace chess_spec::properties::detail
