#pragma once

// What replay says of a PGN text.

#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::testing {

/// The verdict on the text's only game.
traces::Verdict verdict_of(std::string_view pgn, Rules rules = Rules::fide());
/// "ok 4; illegal 2 [check-sign]": each game's status, plies and warnings.
std::string digest(std::string_view pgn);
/// The text so many times over, as for a repetition of moves.
std::string repeated(std::string_view text, std::size_t times);

}  // namespace chess_spec::testing
