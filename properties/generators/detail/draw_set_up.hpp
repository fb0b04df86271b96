#pragma once

#include <rapidcheck.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <cstdint>
#include <initializer_list>
#include <string>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// A position without a Flaw.
rc::Gen<SetUp> set_up_for(Theme theme);

}  // namespace chess_spec::properties::detail
