#pragma once

// What became of a theorem, or of one function in it.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/proof/counterexample.hpp"

namespace chess_spec::detail::proof {

/// The values are in order from the best to the worst.
enum class Status : std::uint8_t { proved, undecided, refuted };
const char* name_of(Status status);

/// What became of one theorem.
struct Verdict {
  std::string name = {};
  Status status = Status::undecided;
  std::size_t cases = 0;  ///< how many were settled
  std::size_t all_cases = 0;
  std::optional<Counterexample> counterexample = {};
  std::string reason = {};  ///< why it is undecided
};

}  // namespace chess_spec::detail::proof
