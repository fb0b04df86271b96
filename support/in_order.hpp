#pragma once

// Works on a stream of items on several threads, and keeps the results in the order of the items.

#include <condition_variable>
#include <cstddef>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

namespace chess_spec::support {

/// The state that the threads of in_order() share.
template <class Next, class Work, class Emit>
class OrderedJobs {
 public:
  OrderedJobs(Next next, Work work, Emit emit)
      : next_{std::move(next)}, work_{std::move(work)}, emit_{std::move(emit)} {}

  void run(unsigned jobs) {
    {
      std::vector<std::jthread> threads;
      try {
        for (unsigned job = 1; job < jobs; ++job) threads.emplace_back([this, job] { run_job(job); });
      } catch (const std::exception&) {
        // There is no memory for another thread, so those that have started do all the work.
      }
      run_job(0);
    }
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  using Item = typename std::invoke_result_t<Next&>::value_type;
  using Result = std::invoke_result_t<Work&, Item, unsigned>;
  static constexpr std::size_t most_waiting_bytes = std::size_t{2} * 1024 * 1024;

  void run_job(unsigned job) {
    try {
      std::size_t index = 0;
      while (std::optional<Item> item = take(index)) {
        if (not hand_in(index, work_(std::move(*item), job))) return;
      }
    } catch (...) {
      const std::lock_guard lock{output_mutex_};
      if (not failure_) failure_ = std::current_exception();
      has_room_.notify_all();
    }
  }

  /// Gives the next item, and sets `index` to its place in the order.
  std::optional<Item> take(std::size_t& index) {
    const std::lock_guard lock{input_mutex_};
    if (exhausted_) return std::nullopt;
    exhausted_ = true;  // this stays if next_() throws, so that no other job calls it again
    std::optional<Item> item = next_();
    exhausted_ = not item;
    index = taken_++;
    return item;
  }

  /// Emits every result whose turn has come, and waits while too many others are left. Gives false after a failure.
  bool hand_in(std::size_t index, Result result) {
    std::unique_lock lock{output_mutex_};
    if (failure_) return false;
    waiting_bytes_ += result.bytes();
    waiting_.emplace(index, std::move(result));
    while (auto ready = waiting_.extract(emitted_)) {
      waiting_bytes_ -= ready.mapped().bytes();
      emit_(std::move(ready.mapped()));
      ++emitted_;
    }
    has_room_.notify_all();
    has_room_.wait(lock, [this] { return failure_ or waiting_bytes_ < most_waiting_bytes; });
    return not failure_;
  }

  Next next_;
  Work work_;
  Emit emit_;

  std::mutex input_mutex_;  ///< guards next_() and the two members below
  std::size_t taken_ = 0;
  bool exhausted_ = false;

  std::mutex output_mutex_;  ///< guards emit_() and the members below
  std::condition_variable has_room_;
  std::map<std::size_t, Result> waiting_;  ///< the results that came before their turn, by index
  std::size_t waiting_bytes_ = 0;
  std::size_t emitted_ = 0;
  std::exception_ptr failure_;
};

/// Runs `work(item, job)` on up to `jobs` threads, numbered from 0, until `next()` gives an empty optional. Each
/// result goes to `emit`, in the order of the items. Neither `next` nor `emit` runs on two threads at once.
///
/// A result has a function bytes() that estimates its size, which bounds the memory of those that wait their turn.
/// The first exception stops all threads, and is thrown from here.
template <class Next, class Work, class Emit>
void in_order(unsigned jobs, Next next, Work work, Emit emit) {
  OrderedJobs<Next, Work, Emit>{std::move(next), std::move(work), std::move(emit)}.run(jobs);
}

}  // namespace chess_spec::support
