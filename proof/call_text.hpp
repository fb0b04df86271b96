#pragma once

// Writes the call of a question as `eval` takes it.

#include <optional>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::detail::proof {

/// The arguments of the call. If a game is given, its parts are spelled out. Otherwise they go by the names that `eval`
/// has for the parts of its own position.
std::string arguments_of(Question question, const std::optional<Game>& game);
/// The function and those arguments: "BM`in_check(state, <white>)".
std::string call_of(Question question, const std::optional<Game>& game);

}  // namespace chess_spec::detail::proof
