#include "chess_spec/contracts/counters.hpp"

namespace chess_spec::contracts {

void Counters::add(const Site& site, Count count) {
  Count& total = counts_.at(site.index);
  total.evaluated += count.evaluated;
  total.failed += count.failed;
}

void Counters::add(const Counters& other) {
  for (const Site* site : all_sites()) add(*site, other.at(*site));
}

void Counters::entered(const Site& function, std::span<const Value> /*arguments*/) { add(function, {1, 0}); }

void Counters::returned(const Site& /*function*/, const Value& /*result*/) {}

void Counters::failed(const Site& function, const Violation& /*violation*/) { add(function, {0, 1}); }

void Counters::evaluated(const Site& clause, bool held) { add(clause, {1, held ? 0U : 1U}); }

}  // namespace chess_spec::contracts
