#include "chess_spec/properties/detail/search.hpp"

#include <gsl/assert>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/origins.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/jobs.hpp"
#include "chess_spec/properties/detail/rare_rules.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/smallest_failure.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::properties::detail {
namespace {

using Counter = std::atomic<std::uint64_t>;

constexpr std::uint64_t no_game = std::numeric_limits<std::uint64_t>::max();

void lower_to(Counter& counter, std::uint64_t value) {
  std::uint64_t known = counter;
  while (value < known and not counter.compare_exchange_weak(known, value)) {}
}

/// An audit can name the published function that is at fault, by a postcondition of that function. Any other violation
/// at audit is vague, and is reported only if no game of the run gives a precise failure.
bool is_vague(const Counterexample& failure) {
  if (not contracts::level().audits() or not failure.violation or failure.violation->calls().empty()) return false;
  return failure.violation->kind() != contracts::Kind::postcondition or
         chess_spec::detail::origin_of(failure.violation->calls().front()->module) ==
             chess_spec::detail::Origin::addition;
}

/// Of several failures the one with the lowest rank is reported: a precise one before a vague one, and then the first.
struct FailureRank {
  bool vague;
  std::uint64_t game;

  friend bool operator<(const FailureRank& a, const FailureRank& b) {
    return std::tie(a.vague, a.game) < std::tie(b.vague, b.game);
  }
};

struct PropertyTally {
  Counter first_precise_failure = no_game;
  Counter first_vague_failure = no_game;
  Counter cases;  ///< drawn for a property that is not about games
  Counter tried;  ///< assertions that ran and were not discarded

  [[nodiscard]] std::optional<FailureRank> best_failure() const {
    if (first_precise_failure != no_game) return FailureRank{.vague = false, .game = first_precise_failure};
    if (first_vague_failure != no_game) return FailureRank{.vague = true, .game = first_vague_failure};
    return nil;
  }
};

struct SiteTally {
  Counter evaluated;
  Counter failed;
};

/// What the jobs share. It lies in shared memory, so its size is fixed.
struct Tally {
  static constexpr std::size_t most_properties = 1000;
  static constexpr std::size_t most_sites = 2048;

  Counter games_taken;
  Counter games_done;
  Counter plies;
  std::atomic<bool> stop;
  std::array<PropertyTally, most_properties> properties;
  std::array<Counter, number_of_rare_rules> rare_rules;
  std::array<SiteTally, most_sites> sites;
};

/// The properties that the options name, in the order of their definitions, and then the user's own assertions.
std::vector<Definition> definitions_for(const CheckOptions& options) {
  const std::vector<std::string>& names = options.properties;
  for (const std::string& name : names) static_cast<void>(definition_of(name));  // throws for an unknown name
  const bool wants_all = names.empty() and options.assertions.empty();
  std::vector<Definition> chosen;
  for (const Definition& definition : definitions()) {
    if (wants_all or in_elems(std::string{definition.property.name}, names)) chosen.push_back(definition);
  }
  for (const expressions::Assertion* own : options.assertions)
    chosen.push_back({.property = {own->name(), own->text()}, .own = own});
  if (chosen.size() > Tally::most_properties)
    throw support::InputError{"one run can test " + support::grouped(Tally::most_properties) + " assertions at most"};
  return chosen;
}

class Search {
 public:
  Search(const CheckOptions& options, Until until, Tally& tally)
      : options_{options}, until_{until}, tally_{tally}, selected_{definitions_for(options)} {
    Expects(contracts::all_sites().size() <= Tally::most_sites);
  }

  /// What each job does: it takes the next game and tests it, until none is left. Job 0 reports the progress.
  void work(unsigned job) const {
    contracts::Counters counters;
    const contracts::Observing observing{options_.coverage ? &counters : nullptr};
    while (not tally_.stop) {
      if (support::interrupt_requested or is_out_of_time()) {
        tally_.stop = true;
        break;
      }
      const std::uint64_t number = ++tally_.games_taken;
      if (number > options_.games) break;
      test_game(number);
      ++tally_.games_done;
      if (job == 0 and options_.progress) options_.progress(tally_.games_done);
    }
    for (const contracts::Site* site : contracts::all_sites()) {
      tally_.sites.at(site->index).evaluated += counters.at(*site).evaluated;
      tally_.sites.at(site->index).failed += counters.at(*site).failed;
    }
  }

  /// What the jobs have found, once all have ended.
  [[nodiscard]] CheckResult result() const {
    CheckResult result;
    result.games = tally_.games_done;
    result.plies = tally_.plies;
    for (std::size_t i = 0; i < selected_.size(); ++i)
      result.properties.push_back(result_of(selected_[i], tally_.properties.at(i)));
    for (const RareRule rule : rare_rules_of(options_.rules.variant()))
      result.reached.emplace_back(name_of(rule), tally_.rare_rules.at(static_cast<std::size_t>(rule)));
    for (const contracts::Site* site : contracts::all_sites()) {
      const SiteTally& counts = tally_.sites.at(site->index);
      result.counters.add(*site, {.evaluated = counts.evaluated, .failed = counts.failed});
    }
    return result;
  }

 private:
  [[nodiscard]] bool is_out_of_time() const {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - started_;
    return options_.seconds and elapsed.count() >= *options_.seconds;
  }

  void test_game(std::uint64_t number) const {
    const Walk walk{options_.rules, numbered_game(options_, number)};
    tally_.plies += walk.game().moves.size();
    for (const RareRule rule : rare_rules_in(walk)) ++tally_.rare_rules.at(static_cast<std::size_t>(rule));
    for (std::size_t i = 0; i < selected_.size(); ++i) {
      PropertyTally& counts = tally_.properties.at(i);
      if (selected_[i].is_about_games()) {
        test_on_game(selected_[i], walk, number, counts);
      } else {
        test_on_cases(selected_[i], number, counts);
      }
    }
  }

  void test_on_game(const Definition& definition, const Walk& walk, std::uint64_t number, PropertyTally& counts) const {
    if (counts.first_precise_failure < number) return;  // this game could give no better failure
    std::uint64_t tried = 0;
    const auto failure = test_walk(definition, walk, &tried);
    counts.tried += tried;
    if (failure) note_failure(*failure, number, counts);
  }

  /// Every case is run, even after a failure, so that the share of discarded ones does not depend on the jobs.
  void test_on_cases(const Definition& definition, std::uint64_t number, PropertyTally& counts) const {
    std::uint64_t tried = 0;
    std::optional<Counterexample> failure;
    for (std::uint64_t part = 1; part <= cases_per_game; ++part) {
      const Case drawn = numbered_case(definition.cases(options_.rules.variant()), options_.seed, number, part).value();
      if (auto found = test_case(drawn, options_.rules, &tried)) failure = std::move(found);
    }
    counts.cases += cases_per_game;
    counts.tried += tried;
    if (failure) note_failure(*failure, number, counts);
  }

  void note_failure(const Counterexample& failure, std::uint64_t number, PropertyTally& counts) const {
    if (is_vague(failure)) {
      lower_to(counts.first_vague_failure, number);
      return;
    }
    lower_to(counts.first_precise_failure, number);
    if (until_ == Until::first_failure) tally_.stop = true;
  }

  /// Other jobs may have failed on later games before they stopped. A search for the first failure leaves those out.
  [[nodiscard]] bool is_reported(FailureRank rank) const {
    const auto has_a_better_failure = [&](const PropertyTally& other) {
      const auto best = other.best_failure();
      return best and *best < rank;
    };
    return until_ == Until::last_game or
           std::none_of(tally_.properties.begin(), tally_.properties.end(), has_a_better_failure);
  }

  [[nodiscard]] PropertyResult result_of(const Definition& definition, const PropertyTally& counts) const {
    const auto failure = counts.best_failure();
    // Without contracts, a property that leaves the judging to them can still fail, but cannot hold.
    const bool had_no_judge = definition.audited and contracts::level() == contracts::Level::off() and not failure;
    PropertyResult result{.property = definition.property,
                          .cases = counts.cases,
                          .tried = counts.tried > 0 and not had_no_judge,
                          .assertion = definition.own};
    if (not definition.is_about_games()) result.discarded = counts.cases - counts.tried;
    if (failure and is_reported(*failure)) {
      result.game = failure->game;
      result.counterexample = smallest_failure(definition, options_, failure->game);
    }
    return result;
  }

  const CheckOptions& options_;
  Until until_;
  Tally& tally_;
  std::vector<Definition> selected_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

}  // namespace

CheckResult search(const CheckOptions& options, Until until) {
  // Games are drawn from the default game without an audit, so a run at audit must judge that game first.
  static_cast<void>(GM::default_game());
  const SharedMemory memory{sizeof(Tally)};
  Tally& tally = *new (memory.address()) Tally{};
  const Search run{options, until, tally};
  const auto work = [&](unsigned job) { run.work(job); };
  run_jobs(options.jobs, work, [&] { tally.stop = true; });
  return run.result();
}

}  // namespace chess_spec::properties::detail
