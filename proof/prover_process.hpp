#pragma once

// How chess-spec runs the program chess-spec-prover, and sends it cases.

#include <optional>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::detail::proof {

/// One process of the prover, which is started when it is first needed.
class ProverProcess {
 public:
  /// Has the prover work on the case. If it dies, that is the result's doubt. Throws InputError if it is missing, or
  /// was built from other source than this program: it would then prove another model than the one that runs.
  CaseResult settle_case(const Case& request);

 private:
  void start();

  std::optional<support::Process> process_;
};

}  // namespace chess_spec::detail::proof
