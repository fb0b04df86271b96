#pragma once

// Holds the signs x, + and # of a move's text against what the move does. They never decide whether it is legal.

#include <optional>
#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/explain/attempt.hpp"

namespace chess_spec::traces::detail {

/// Says which signs are wrong or missing, and how the move is written. The Laws must allow the move. Only standard
/// notation can miss a sign, since forms such as g1f3 have none.
std::optional<std::string> note_on_signs(Variant variant, const Game& game, const Played& played);

}  // namespace chess_spec::traces::detail
