#include "chess_spec/contracts/counting.hpp"

#include <span>

#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts {

void Counters::add(const Site& site, Count count) {
  counts_.at(site.index).evaluated += count.evaluated;
  counts_.at(site.index).failed += count.failed;
}

void Counters::add(const Counters& other) {
  for (const Site* site : all_sites()) add(*site, other.at(*site));
}

void Counters::entered(const Site& function, std::span<const Value> /*arguments*/) { add(function, {.evaluated = 1}); }

void Counters::returned(const Site& /*function*/, const Value& /*result*/) {}

void Counters::failed(const Site& function, const Violation& /*violation*/) { add(function, {.failed = 1}); }

void Counters::evaluated(const Site& clause, bool held) { add(clause, {.evaluated = 1, .failed = held ? 0U : 1U}); }

}  // namespace chess_spec::contracts
