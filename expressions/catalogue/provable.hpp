#pragma once

// The part of the catalogue that the prover can follow. Like the model, its source is compiled twice.

#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"

namespace chess_spec::detail::catalogue {

/// The functions of movement, mate and stalemate. None that speaks of another draw may be added, but for GM`move: the
/// prover has only a stand-in for those.
std::vector<Function> list_provable_functions();

}  // namespace chess_spec::detail::catalogue
