#pragma once

#include <condition_variable>
#include <cstddef>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

namespace chess_spec::support {

/// Runs `work(item, job)` on `jobs` threads over what `next()` gives, and hands the results to `emit` in the order of
/// the items. `next` and `emit` are never run twice at once. Results that wait their turn are bounded by their bytes().
template <class Next, class Work, class Emit>
void in_order(unsigned jobs, Next next, Work work, Emit emit) {
  using Result = decltype(work(std::move(*next()), 0U));
  constexpr std::size_t most_waiting_bytes = std::size_t{2} * 1024 * 1024;

  std::mutex input;
  std::size_t taken = 0;
  bool exhausted = false;
  std::mutex output;
  std::condition_variable room;
  std::map<std::size_t, Result> waiting;
  std::size_t waiting_bytes = 0;
  std::size_t emitted = 0;
  std::exception_ptr failure;

  const auto step = [&](unsigned job) {
    std::unique_lock reading{input};
    // If next() throws, it is not asked again.
    auto item = std::exchange(exhausted, true) ? std::nullopt : next();
    if (not item) return false;
    exhausted = false;
    const std::size_t index = taken++;
    reading.unlock();

    Result result = work(std::move(*item), job);
    std::unique_lock writing{output};
    if (failure) return false;
    waiting_bytes += result.bytes();
    waiting.emplace(index, std::move(result));
    while (auto ready = waiting.extract(emitted)) {
      waiting_bytes -= ready.mapped().bytes();
      emit(std::move(ready.mapped()));
      ++emitted;
    }
    room.notify_all();
    room.wait(writing, [&] { return failure or waiting_bytes < most_waiting_bytes; });
    return not failure;
  };
  const auto run = [&](unsigned job) {
    try {
      while (step(job)) {}
    } catch (...) {
      const std::lock_guard writing{output};
      if (not failure) failure = std::current_exception();
      room.notify_all();
    }
  };
  {
    std::vector<std::jthread> helpers;
    for (unsigned job = 1; job < jobs; ++job) helpers.emplace_back(run, job);
    run(0);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace chess_spec::support
