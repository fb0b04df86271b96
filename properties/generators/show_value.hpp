#pragma once

// RapidCheck shows a counterexample through these: a game as PGN, a set-up as FEN, and the rest in short form.

#include <ostream>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::properties {

void showValue(const RandomGame& game, std::ostream& out);

}  // namespace chess_spec::properties

namespace chess_spec {
void showValue(Coordinate value, std::ostream& out);
void showValue(Piece value, std::ostream& out);
void showValue(const Move& value, std::ostream& out);
void showValue(const BoardState& value, std::ostream& out);
void showValue(const Board& value, std::ostream& out);
void showValue(const Game& value, std::ostream& out);
void showValue(const SetUp& value, std::ostream& out);
}  // namespace chess_spec
