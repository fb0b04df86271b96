#pragma once

// Squares, pieces, moves and games from short texts, and back.

#include <string>
#include <string_view>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::testing {

inline constexpr Rules fide = Rules::fide();
inline constexpr Rules chess960 = Rules::chess960();
inline constexpr Rules original = Rules::original();

/// square("e4")
Coordinate square(std::string_view name);
/// "Ke1" is the white king, "pe7" a black pawn.
Piece piece(std::string_view name);
/// pieces("Ke1 pe7")
Set<Piece> pieces(std::string_view names);
/// A board with those pieces, and no history.
Board board(std::string_view names);
/// move("Pe2", "e4")
Move move(std::string_view from, std::string_view target);
/// The game after these moves. It starts from the FEN, or else from the initial position.
Game after(std::string_view movetext, std::string_view fen = "", Rules rules = fide);

/// The squares' names in order, with spaces between: "a3 a4".
std::string names(const Set<Coordinate>& squares);
/// The names of the squares that the moves go to.
std::string targets(const Set<Move>& moves);

}  // namespace chess_spec::testing
