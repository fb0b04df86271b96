#pragma once

// The few lines of fast/ that the prover does not run are tried on samples, so that an edit there is not called proved.

#include <string>

namespace chess_spec::detail::proof {

/// Says which of them fails on a sample, or gives "".
std::string failure_of_fast_samples();

}  // namespace chess_spec::detail::proof
