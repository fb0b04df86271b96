#pragma once

#include <optional>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::detail::proof {

/// The program chess-spec-prover, which is started when it is first asked.
class ProverProcess {
 public:
  /// If the prover dies, that is the finding's doubt. Throws InputError if it is missing, or was built from other
  /// source than this program: it would then prove another model than the one that runs.
  Finding search(const Case& request);

 private:
  void start();

  std::optional<support::Process> process_;
};

}  // namespace chess_spec::detail::proof
