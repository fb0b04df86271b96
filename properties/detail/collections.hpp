#pragma once

#include <rapidcheck.h>

#include <utility>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties::detail {

/// Two lists of numbers, each of which stands for a value of whatever type is compared.
using Operand = std::vector<unsigned>;
using Operands = std::pair<Operand, Operand>;

rc::Gen<Operands> any_operands();
/// Holds Set and Seq against std::set and std::vector.
void collections_agree(Rules rules, const Operands& operands);

}  // namespace chess_spec::properties::detail
