#pragma once

// How often each function and clause was evaluated, and how often it failed.

#include <cstdint>
#include <span>
#include <vector>

#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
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
  void add(const Site& site, Count count);
  void add(const Counters& other);

  void entered(const Site& function, std::span<const Value> arguments) override;
  void returned(const Site& function, const Value& result) override;
  void failed(const Site& function, const Violation& violation) override;
  void evaluated(const Site& clause, bool held) override;

 private:
  std::vector<Count> counts_{all_sites().size()};
};

}  // namespace chess_spec::contracts
