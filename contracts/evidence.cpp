#include "chess_spec/contracts/evidence.hpp"

#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/diagnosis.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"

namespace chess_spec::contracts::detail {

bool note_evidence(std::vector<NamedTerm> evidence) {
  auto* const diagnosis = dynamic_cast<Diagnosis*>(this_thread().observer);
  if (diagnosis != nullptr) diagnosis->add_evidence(std::move(evidence));
  return false;
}

}  // namespace chess_spec::contracts::detail
