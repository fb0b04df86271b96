#pragma once

// The one check on text that is not played. The rules that set text aside do not judge whether that matters. They hand
// it here, and if it holds a move, in any notation that we read, the game gets a finding.

#include <span>
#include <string>
#include <string_view>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// Looks at all that the parser has not made a move of: text that was set aside, comments that may have run on over
/// moves, and numbers that number none.
void check_unplayed(PgnGame& game, std::span<const Token> tokens);
/// Gives the game a warning for this text, as a finding if the text holds a move. A replay calls this too, for the rest
/// of a variation that it cannot play.
void warn_of_unplayed(PgnGame& game, WarningKind kind, Place place, std::string_view text, std::string message);

/// Whether that check would find a move in the text.
bool holds_move(std::string_view text);

}  // namespace chess_spec::traces::detail
