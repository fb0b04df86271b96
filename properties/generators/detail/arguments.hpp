#pragma once

// Random arguments for a function of the model, for the properties functions-accept and functions-refuse and for the
// crosscheck.

#include <rapidcheck.h>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// `function` is a function of the published model, or one of its conditions. Its arguments are all taken from one
/// scene, by the types in its signature.
rc::Gen<catalogue::Terms> arguments_of(const catalogue::Function& function, Aim aim, Variant variant);

}  // namespace chess_spec::properties::detail
