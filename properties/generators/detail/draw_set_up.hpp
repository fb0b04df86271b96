#pragma once

// Composes random positions in which the rule of a theme is likely to come up.

#include <rapidcheck.h>

#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// A position for the theme, in which FIDE::first_flaw finds no flaw.
rc::Gen<SetUp> set_up_for(Variant variant, Theme theme);

}  // namespace chess_spec::properties::detail
