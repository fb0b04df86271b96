#pragma once

#include <rapidcheck.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <cstdint>
#include <initializer_list>
#include <string>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// What the arguments are steered towards.
enum class Aim : std::uint8_t {
  /// Meeting the precondition, and avoiding what it allows but the function is known to fail on: a side without exactly
  /// one king before or after its move, a last move that does not fit the board, and castling or en passant for
  /// move_other.
  accepted,
  refused,  ///< the same, and then breaking the precondition
  any,      ///< mostly meeting it, and at times breaking it or a type's invariant
};

/// For a function of the published model or one of its conditions, by the types in its signature.
rc::Gen<catalogue::Terms> arguments_of(const catalogue::Function& function, Aim aim);

}  // namespace chess_spec::properties::detail
