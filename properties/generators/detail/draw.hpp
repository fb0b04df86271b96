#pragma once

// The random choices behind the generators.

#include <cstdint>

#include "chess_spec/properties/generators/detail/dice.hpp"
#include "chess_spec/properties/generators/random_game.hpp"

namespace chess_spec::properties::detail {

/// The rules that a game is steered towards. Uniform play seldom reaches any of them.
enum class Theme : std::uint8_t { uniform, castling, en_passant, promotion, hunt, repetition, endgame, twins };

Theme draw_theme(Dice& dice);
/// A position without a Flaw.
SetUp draw_set_up(Dice& dice, Theme theme);
/// Moves from the model's own possible_moves. The game stops at its end, or at a move that breaks the model.
RandomGame draw_game(Dice& dice, Rules rules);
/// A move that looks plausible, and may or may not be legal.
Move draw_near_move(Dice& dice, const Game& game);

}  // namespace chess_spec::properties::detail
