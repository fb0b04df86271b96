#pragma once

// What the replay page says of contracts: those that a move checks, and the one that fails. contracts.js reads it.

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::traces::detail {

/// The names of the model's contracts. Overloads share a name.
support::Json contract_names();

/// What became of each contract in one evaluation of the model.
class ContractChecks final : contracts::Observer {
 public:
  /// Runs `evaluate`, which a violation may end.
  explicit ContractChecks(const std::function<void()>& evaluate);

  /// A row [index in contract_names(), times called, outcome] for each contract that was called. The outcome is 0 if it
  /// held each time, 1 if it was false, and 2 if a violation ended it.
  [[nodiscard]] support::Json rows() const;
  /// The first violation of the evaluation, even if that caught it.
  [[nodiscard]] const std::optional<contracts::Violation>& violation() const { return violation_; }

 private:
  enum class Outcome : std::uint8_t { held, was_false, unfinished };
  struct Calls {
    std::uint64_t times = 0;
    Outcome outcome = Outcome::held;
  };

  void entered(const contracts::Site& function, std::span<const contracts::Value> arguments) override;
  void returned(const contracts::Site& function, const contracts::Value& result) override;
  void failed(const contracts::Site& function, const contracts::Violation& violation) override;
  void evaluated(const contracts::Site& /*clause*/, bool /*held*/) override {}

  std::vector<Calls> calls_{contracts::all_sites().size()};  ///< by the index of the function's site
  std::optional<contracts::Violation> violation_;
};

/// The clause that failed, with these `values`. Its `contract` is one of contract_names(), or null for a run-time
/// error.
support::Json clause_data(const contracts::Violation& violation, const std::vector<std::string>& values);
/// The same, with the values and the chain of calls that the terminal prints when the model breaks.
support::Json violation_data(const contracts::Violation& violation);

}  // namespace chess_spec::traces::detail
