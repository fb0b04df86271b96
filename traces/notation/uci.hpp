#pragma once

// Moves in UCI's notation, which chess engines use: two squares, and a letter for a promotion.

#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::traces {

/// "e2e4", "e7e8q"; castling is the king's move, which in Chess960 goes onto its rook.
std::string to_uci(const Move& mov);
/// The move of the piece that stands on the first square, legal or not: ask Play::is_legal. Nil if the text is not
/// UCI, or that square is empty.
std::optional<Move> from_uci(const Game& game, std::string_view text);

}  // namespace chess_spec::traces
