#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

struct Theorem {
  std::string name;
  std::string description;
  std::vector<Function> functions;
};
/// Each after those that it rests on.
std::span<const Theorem> theorems();

/// From best to worst.
enum class Status : std::uint8_t { proved, undecided, refuted };
const char* name_of(Status status);

struct Verdict {
  std::string name = {};
  Status status = Status::undecided;
  std::size_t cases = 0;  ///< that were settled
  std::size_t all_cases = 0;
  std::optional<Counterexample> counterexample = {};
  std::string reason = {};  ///< why it is undecided
};

/// Is told the number and the share of the cases done.
using Progress = std::function<void(std::uint64_t, double)>;

/// The named theorems, or all, and any other that fails them as a lemma. After an interrupt, what is left is undecided.
std::vector<Verdict> prove(Rules rules, const std::vector<std::string>& names, unsigned jobs,
                           const Progress& progress = {});

}  // namespace chess_spec::detail::proof
