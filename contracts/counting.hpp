#pragma once

// How often each function and clause was evaluated, and how often it failed.

#include <cstdint>
#include <span>
#include <vector>

#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts {

struct Count {
  std::uint64_t evaluated = 0;
  std::uint64_t failed = 0;  ///< a clause was false, or a violation ended a call
};

/// Counts the evaluations of every function and clause.
class Counters final : public Observer {
 public:
  [[nodiscard]] Count at(const Site& site) const { return counts_.at(site.index); }
  void add(const Site& site, Count count) {
    counts_.at(site.index).evaluated += count.evaluated;
    counts_.at(site.index).failed += count.failed;
  }
  void add(const Counters& other) {
    for (const Site* site : all_sites()) add(*site, other.at(*site));
  }

  void entered(const Site& function, std::span<const Value> /*arguments*/) override { add(function, {1, 0}); }
  void returned(const Site& /*function*/, const Value& /*result*/) override {}
  void failed(const Site& function, const Violation& /*violation*/) override { add(function, {0, 1}); }
  void evaluated(const Site& clause, bool held) override { add(clause, {1, held ? 0U : 1U}); }

 private:
  std::vector<Count> counts_{all_sites().size()};
};

}  // namespace chess_spec::contracts
