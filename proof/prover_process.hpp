#pragma once

// How chess-spec runs the program chess-spec-prover, and sends it work.

#include <functional>
#include <optional>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::detail::proof {

/// One process of the prover, which is started when it is first needed.
class ProverProcess {
 public:
  using MustStop = std::function<bool()>;

  /// Each has the prover work on the request. If it dies, that is the result's doubt. They throw Interrupted as soon as
  /// they `must_stop`. They throw InputError if the prover is missing, or was built from other source than this
  /// program: it would then prove another model than the one that runs.
  CaseResult settle_case(const Case& request, const MustStop& must_stop);
  Answer answer(const Inquiry& inquiry, const MustStop& must_stop);

 private:
  void start();
  /// Nil if the prover has died.
  std::optional<std::string> reply_to(const std::string& line, const MustStop& must_stop);
  std::string cause_of_death();

  std::optional<support::Process> process_;
};

}  // namespace chess_spec::detail::proof
