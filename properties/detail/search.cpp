#include "chess_spec/properties/detail/search.hpp"

#include <rapidcheck.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <gsl/assert>
#include <gsl/pointers>
#include <gsl/util>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/rare_rules.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/smallest_failure.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/explain/violation.hpp"

namespace chess_spec::properties::detail {
namespace {

using Counter = std::atomic<std::uint64_t>;

/// Failures are ranked by their game's number. At audit, one that names a published function's postcondition is worth
/// more than an earlier one that does not, which gets this added.
constexpr std::uint64_t second_best = std::uint64_t{1} << 63U;
constexpr std::uint64_t no_failure = ~std::uint64_t{0};

struct PropertyTally {
  Counter best_failure = no_failure;
  Counter cases;
  Counter tried;
};

/// What the jobs share. RapidCheck is not thread-safe, so they are processes, and this is mapped into each.
struct Tally {
  Counter next_game;
  Counter games;
  Counter plies;
  std::atomic<bool> stop;
  std::array<PropertyTally, 64> properties;
  std::array<Counter, goals.size()> reach;
  std::array<std::array<Counter, 2>, 2048> sites;
};

std::uint64_t rank_of(const Counterexample& failure, std::uint64_t number) {
  if (not contracts::level().audits() or not failure.violation or failure.violation->calls().empty()) return number;
  const bool in_published = not failure.violation->calls().front()->location().starts_with("spec/additions/");
  return in_published and failure.violation->kind() == contracts::Kind::postcondition ? number : number + second_best;
}

class Search {
 public:
  Search(const CheckOptions& options, bool until_failure, Tally& tally)
      : options_{options}, until_failure_{until_failure}, tally_{tally} {
    for (const std::string& name : options.properties) static_cast<void>(definition_of(name));
    for (const Definition& definition : definitions()) {
      if (options.properties.empty() or in_elems(std::string{definition.property.name}, options.properties))
        selected_.emplace_back(&definition);
    }
    Expects(selected_.size() <= tally.properties.size() and contracts::all_sites().size() <= tally.sites.size());
  }

  void work(bool reports) const {
    contracts::Counters counters;
    const contracts::Observing observing{options_.coverage ? &counters : nullptr};
    Reach reach{};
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
    std::uint64_t best = no_failure;
    for (const PropertyTally& counts : tally_.properties) best = std::min<std::uint64_t>(best, counts.best_failure);
    for (std::size_t i = 0; i < selected_.size(); ++i) {
      const PropertyTally& counts = tally_.properties.at(i);
      const bool failed = counts.best_failure != no_failure and (not until_failure_ or counts.best_failure == best);
      const std::uint64_t number = failed ? counts.best_failure % second_best : 0;
      result.properties.push_back(
          {selected_[i]->property, failed ? smallest_failure(*selected_[i], options_, number) : nil, number,
           counts.cases, counts.cases == 0 ? 0 : counts.cases - counts.tried, counts.tried > 0});
    }
    for (std::size_t i = 0; i < goals.size(); ++i) result.reached.emplace_back(goals[i], tally_.reach[i]);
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

  /// Every case is run, so that the share of discarded ones does not depend on the jobs.
  std::optional<Counterexample> test_cases(const Definition& definition, std::uint64_t number,
                                           std::uint64_t& tried) const {
    std::optional<Counterexample> failure;
    for (std::uint64_t part = 1; part <= cases_a_game; ++part) {
      const Case drawn = numbered_case(definition.cases(), options_.seed, number, part).value();
      if (auto found = test_case(drawn, options_.rules, &tried)) failure = std::move(found);
    }
    return failure;
  }

  void test_game(std::uint64_t number, Reach& reach) const {
    const Walk walk{options_.rules, numbered_game(options_, number)};
    tally_.plies += walk.game().moves.size();
    count_reach(walk, reach);
    for (std::size_t i = 0; i < selected_.size(); ++i) {
      const Definition& definition = *selected_[i];
      PropertyTally& counts = tally_.properties.at(i);
      std::uint64_t known = counts.best_failure;
      if (known < number and definition.is_about_games()) continue;
      std::uint64_t tried = 0;
      const auto failure =
          definition.is_about_games() ? test_walk(definition, walk, &tried) : test_cases(definition, number, tried);
      counts.cases += definition.is_about_games() ? 0 : cases_a_game;
      counts.tried += tried;
      if (not failure) continue;
      const std::uint64_t rank = rank_of(*failure, number);
      while (rank < known and not counts.best_failure.compare_exchange_weak(known, rank)) {}
      if (until_failure_ and rank == number) tally_.stop = true;
    }
  }

  const CheckOptions& options_;
  bool until_failure_;
  Tally& tally_;
  std::vector<gsl::not_null<const Definition*>> selected_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

pid_t start_job(const Search& run) {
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

CheckResult search(const CheckOptions& options, bool until_failure) {
  static_cast<void>(GM::default_game());  // games are drawn from it below audit, so an audit judges it first
  void* shared = ::mmap(nullptr, sizeof(Tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) throw std::bad_alloc{};  // NOLINT(performance-no-int-to-ptr)
  const auto unmap = gsl::finally([&] { ::munmap(shared, sizeof(Tally)); });
  Tally& tally = *new (shared) Tally{};
  const Search run{options, until_failure, tally};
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

}  // namespace chess_spec::properties::detail
