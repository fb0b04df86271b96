#pragma once

// The properties functions-accept and functions-refuse, which call PM's and BM's functions one at a time, on boards
// that no game need reach.

#include <rapidcheck.h>

#include <vector>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// The functions of PM and BM. For Aim::refused it gives only those that have a precondition.
std::vector<const catalogue::Function*> functions_for(Aim aim);

/// Calls of the function that must pass their audit, or with Aim::refused must be refused by a precondition.
/// A call whose arguments miss the aim is discarded.
rc::Gen<Case> call_cases(const catalogue::Function& function, Aim aim, Variant variant);

/// The cases of functions-accept: call_cases() of any function, with Aim::accepted.
rc::Gen<Case> accepted_calls(Variant variant);
/// The cases of functions-refuse: call_cases() of any function, with Aim::refused.
rc::Gen<Case> refused_calls(Variant variant);

}  // namespace chess_spec::properties::detail
