#pragma once

// What the prover does with an inquiry: it runs the evaluator on an unknown game, and asks the solver.

#include "chess_spec/proof/inquiry.hpp"

namespace chess_spec::detail::proof {

Answer answer_to(Inquiry inquiry);

}  // namespace chess_spec::detail::proof
