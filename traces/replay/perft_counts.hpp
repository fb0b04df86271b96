#pragma once

// Perft counts the sequences of legal moves from a position, for comparison with published counts or an engine.

#include <cstdint>
#include <map>
#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::traces {

/// The number of move sequences of this length. As is the custom, draws do not cut them short.
std::uint64_t perft(Rules rules, const Game& game, int depth);

/// How many of those sequences start with each legal move. The keys are the moves in UCI.
std::map<std::string, std::uint64_t> divide(Rules rules, const Game& game, int depth);

/// The same counts under the Laws, made on the fast board. The game must be one that docs/proof.md covers.
std::map<std::string, std::uint64_t> fast_divide(Variant variant, const Game& game, int depth);

}  // namespace chess_spec::traces
