#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::traces {

/// The number of move sequences of this length. As is the custom, draws do not cut them short.
std::uint64_t perft(Rules rules, const Game& game, int depth);

/// The same for each first move, in UCI.
std::map<std::string, std::uint64_t> divide(Rules rules, const Game& game, int depth);

}  // namespace chess_spec::traces
