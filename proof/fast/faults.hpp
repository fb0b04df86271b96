#pragma once

// Holds the ordinary fast board against the Laws in one position. It confirms what the solver finds for the theorem
// `fast-board`, and puts it in words.

#include <optional>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::detail::proof {

struct FastFault {
  std::string function;    ///< "fast::after"
  std::string definition;  ///< the implicit definition that it disagrees with
  std::string sentence;
};

/// The first thing that the fast board gets wrong about this game.
std::optional<FastFault> fast_fault_in(Variant variant, const Game& game);

/// The report of a fault that shows in this game.
Counterexample counterexample_for(Variant variant, const Game& game, const FastFault& fault);

/// The candidate, made small. Nil if the fast board is right about it in both variants.
std::optional<Counterexample> confirmed_on_fast_board(const Candidate& candidate);

}  // namespace chess_spec::detail::proof
