#pragma once

#include <string>

namespace chess_spec::detail::proof {

/// The prover cannot follow the code. It never leads to "proved".
struct Undecided {
  std::string reason;
};
/// The same, where another way to put the case may still succeed.
struct TooLarge : Undecided {};

/// Each throws one of those, and names the function of the model that is running.
[[noreturn]] void give_up(const std::string& why);
[[noreturn]] void give_up_on_size(const std::string& why);

}  // namespace chess_spec::detail::proof
