#pragma once

// The ways in which the prover gives a case up. A case that was given up is never called proved.

#include <string>

namespace chess_spec::detail::proof {

/// Thrown where the prover cannot follow the code.
struct Undecided {
  std::string reason;
};
/// Thrown where the formulas grow too large, or need the members of a hidden set. Another strategy may still settle the
/// case.
struct TooLarge : Undecided {};

/// Throws Undecided. Its reason names the function of the model that is running, and then says `why`.
[[noreturn]] void give_up(const std::string& why);
/// Throws TooLarge, with such a reason.
[[noreturn]] void give_up_on_size(const std::string& why);

}  // namespace chess_spec::detail::proof
