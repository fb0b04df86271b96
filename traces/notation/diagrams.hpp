#pragma once

// Draws a position as text for a terminal.

#include <cstdint>
#include <string>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces {

enum class Style : std::uint8_t { plain, color };

/// The board from White's side: ASCII with marked squares in brackets, or glyphs on coloured squares.
std::string diagram(const Set<Piece>& pieces, const std::vector<Coordinate>& marked = {}, Style style = Style::plain);
/// The diagram of the game's position, which also says whose move it is.
std::string diagram(const Game& game, const std::vector<Coordinate>& marked = {}, Style style = Style::plain);

}  // namespace chess_spec::traces
