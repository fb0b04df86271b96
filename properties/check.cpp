#include "chess_spec/properties/check.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <gsl/util>
#include <system_error>

#include "chess_spec/properties/detail/collections.hpp"
#include "chess_spec/properties/detail/reach.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/shrinking.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::properties {
namespace {

using Counter = std::atomic<std::uint64_t>;

/// What the jobs share. RapidCheck is not thread-safe, so they are processes, and this is mapped into each.
struct Tally {
  Counter next_game;
  Counter games;
  Counter plies;
  std::atomic<bool> stop;
  std::array<Counter, 64> first_failure;  ///< a game's number from 1, or 0
  std::array<Counter, detail::goals.size()> reach;
  std::array<std::array<Counter, 2>, 2048> sites;
};

class CheckRun {
 public:
  CheckRun(const CheckOptions& options, Tally& tally) : options_{options}, tally_{tally} {
    for (const std::string& name : options.properties) selected_.push_back(detail::property_index(name));
    for (std::size_t i = 0; options.properties.empty() and i < all_properties().size(); ++i) selected_.push_back(i);
    std::sort(selected_.begin(), selected_.end());
    selected_.erase(std::unique(selected_.begin(), selected_.end()), selected_.end());
  }

  void work(bool reports) const {
    contracts::Counters counters;
    const contracts::Observing observing{options_.coverage ? &counters : nullptr};
    detail::Reach reach{};
    for (std::uint64_t number = 0; not should_stop() and (number = ++tally_.next_game) <= options_.games;) {
      test_game(number, reach);
      ++tally_.games;
      if (reports and options_.progress) options_.progress(tally_.games);
    }
    for (std::size_t i = 0; i < reach.size(); ++i) tally_.reach.at(i) += reach[i];
    for (const contracts::Site* site : contracts::all_sites()) {
      tally_.sites.at(site->index)[0] += counters.at(*site).evaluated;
      tally_.sites.at(site->index)[1] += counters.at(*site).failed;
    }
  }

  [[nodiscard]] CheckResult result() const {
    CheckResult result{tally_.games, tally_.plies, {}, {}, {}};
    for (const std::size_t property : selected_) {
      const std::uint64_t number = tally_.first_failure.at(property);
      result.properties.push_back(
          {all_properties()[property], number == 0 ? nil : smallest_failure(property, number), number});
    }
    for (std::size_t i = 0; i < detail::goals.size(); ++i)
      result.reached.emplace_back(detail::goals[i], tally_.reach[i]);
    for (const contracts::Site* site : contracts::all_sites())
      result.counters.add(*site, {tally_.sites[site->index][0], tally_.sites[site->index][1]});
    return result;
  }

 private:
  [[nodiscard]] bool should_stop() const {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - started_;
    if (support::interrupt_requested or (options_.seconds and elapsed.count() >= *options_.seconds)) tally_.stop = true;
    return tally_.stop;
  }

  [[nodiscard]] rc::Random source(std::uint64_t number) const { return detail::random_for(options_.seed, number); }
  [[nodiscard]] RandomGame game(std::uint64_t number) const {
    return legal_game(options_.rules)(source(number), rc::kNominalSize).value();
  }
  static bool is_about_games(std::size_t property) { return property + 1 < all_properties().size(); }

  void test_game(std::uint64_t number, detail::Reach& reach) const {
    const detail::Walk walk{options_.rules, game(number)};
    tally_.plies += walk.game().moves.size();
    detail::count_reach(walk, reach);
    for (const std::size_t property : selected_) {
      Counter& first = tally_.first_failure.at(property);
      std::uint64_t known = first;
      if (known != 0 and known < number) continue;
      if (is_about_games(property) ? not detail::test_walk(property, walk)
                                   : not detail::collections_disagree(source(number)))
        continue;
      while ((known == 0 or number < known) and not first.compare_exchange_weak(known, number)) {}
    }
  }

  [[nodiscard]] std::optional<Counterexample> smallest_failure(std::size_t property, std::uint64_t number) const {
    if (not is_about_games(property)) return Counterexample{nil, detail::collections_disagree(source(number)).value()};
    const auto test = [&](const RandomGame& candidate) {
      return detail::test_walk(property, {options_.rules, candidate});
    };
    const auto fails = [&](const RandomGame& candidate) { return test(candidate).has_value(); };
    // Cutting the game off where it fails saves most of the search, if it still fails then.
    const RandomGame whole = game(number);
    const RandomGame cut = *test(whole).value().game;
    return test(shrink(options_.rules, is_playable(options_.rules, cut) and fails(cut) ? cut : whole, fails));
  }

  const CheckOptions& options_;
  Tally& tally_;
  std::vector<std::size_t> selected_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

pid_t start_job(const CheckRun& run) {
  const pid_t child = ::fork();
  if (child < 0) throw std::system_error{errno, std::generic_category(), "cannot start a job"};
  if (child > 0) return child;
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  try {
    run.work(false);
  } catch (...) { ::_exit(1); }
  ::_exit(0);
}

}  // namespace

CheckResult check(const CheckOptions& options) {
  void* shared = ::mmap(nullptr, sizeof(Tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) throw std::bad_alloc{};  // NOLINT(performance-no-int-to-ptr)
  const auto unmap = gsl::finally([&] { ::munmap(shared, sizeof(Tally)); });
  Tally& tally = *new (shared) Tally{};
  const CheckRun run{options, tally};
  bool job_died = false;
  {
    std::vector<pid_t> children;
    const auto wait_for_all = gsl::finally([&] {
      tally.stop = true;
      for (const pid_t child : children) {
        int status = 0;
        while (::waitpid(child, &status, 0) < 0 and errno == EINTR) {}
        job_died = job_died or status != 0;
      }
    });
    for (unsigned job = 1; job < options.jobs; ++job) children.push_back(start_job(run));
    run.work(true);
  }
  if (job_died) throw std::runtime_error{"a job died; run again with --jobs 1 to see why"};
  return run.result();
}

}  // namespace chess_spec::properties
