#pragma once

// RapidCheck generators for the model's types, and for legal games. Including this header also gives each of those
// types an rc::Arbitrary, and lets RapidCheck show its values.

#include <rapidcheck.h>

#include "chess_spec/properties/generators/arbitrary_values.hpp"  // IWYU pragma: export
#include "chess_spec/properties/generators/random_game.hpp"       // IWYU pragma: export
#include "chess_spec/properties/generators/show_value.hpp"        // IWYU pragma: export
#include "chess_spec/properties/generators/shrinker.hpp"          // IWYU pragma: export
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties {

rc::Gen<PieceType> any_piece_type();
rc::Gen<Color> any_color();
rc::Gen<Coordinate> any_coordinate();
rc::Gen<PawnDirection> any_pawn_direction();
rc::Gen<Piece> any_piece();
rc::Gen<Obstacle> any_obstacle();
rc::Gen<ObstacleSet> any_obstacle_set();

// The next generators keep their types' invariants, but their values need not occur in any game of chess.
rc::Gen<Move> any_move();
rc::Gen<BoardState> any_board_state();
rc::Gen<History> any_history();
rc::Gen<Board> any_board();
rc::Gen<Game> any_game();
rc::Gen<Winner> any_winner();

/// A position of ordinary chess that SetUps::game_of takes.
rc::Gen<SetUp> valid_set_up();
/// A start position of Chess960, or at times of Double Fischer Random. It does not shrink.
rc::Gen<SetUp> chess960_start();
/// A game drawn through the model's own possible_moves, often steered towards a rare rule. It shrinks to legal games.
/// With Rules::chess960() it is a game of that variant.
rc::Gen<RandomGame> legal_game(Rules rules = Rules::fide());
/// The position at the end of a legal_game().
rc::Gen<Game> legal_position(Rules rules = Rules::fide());
/// A move that looks plausible in the game, and may or may not be legal.
rc::Gen<Move> nearly_legal_move(const Game& game);

}  // namespace chess_spec::properties
