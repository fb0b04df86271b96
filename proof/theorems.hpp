#pragma once

// The theorems of `chess-spec prove`, and the function that has them proved, case by case. See docs/proof.md.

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

/// All the theorems. Each comes after those that it rests on.
std::span<const Theorem> theorems();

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

/// A listener that is told the number and the share of the cases that are done.
using Progress = std::function<void(std::uint64_t, double)>;

/// Gives a verdict on each named theorem, or on all if none is named. If one of them rests on another theorem that
/// fails, that gets a verdict too. After an interrupt, what is left is undecided.
std::vector<Verdict> prove(Rules rules, const std::vector<std::string>& names, unsigned jobs,
                           const Progress& progress = {});

}  // namespace chess_spec::detail::proof
