#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// What the Laws say of a counterexample, and the position that shows it.
struct Why {
  std::string sentence;
  Game position;
  std::vector<Coordinate> squares = {};
};

/// Of a finding that has a game: its first illegal move; or else a move at its end that the model gets wrong; or else
/// its last move. Nil if the model is too broken to set the game up.
std::optional<Why> why_of(const Finding& finding);

}  // namespace chess_spec::properties::detail
