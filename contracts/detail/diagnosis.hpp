#pragma once

// Finds the clause that made a condition false, by observing the condition as it is evaluated a second time.

#include <span>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// The clause that may be why one call is false.
struct Blame {
  const Site* clause = nullptr;  ///< the last clause that was false
  bool is_reason = false;        ///< nothing has been true since that clause, so it is why the call is false
  std::vector<NamedTerm> evidence = {};
};

class Diagnosis final : public Observer {
 public:
  void entered(const Site& function, std::span<const Value> arguments) override;
  void returned(const Site& function, const Value& result) override;
  void failed(const Site& function, const Violation& violation) override;
  void evaluated(const Site& clause, bool held) override;

  /// Gives evidence to the clause that has just been false.
  void add_evidence(std::vector<NamedTerm> evidence);

  /// The blame for the whole condition, once it has been evaluated.
  [[nodiscard]] const Blame& blame() const { return open_calls_.front(); }
  /// The first function with a DEFINE that was called, or null.
  [[nodiscard]] const Site* first_call() const { return first_call_; }

 private:
  Blame close_call();

  std::vector<Blame> open_calls_{1};  ///< one for the whole condition, and one for each call that has not ended
  const Site* first_call_ = nullptr;
};

}  // namespace chess_spec::contracts::detail
