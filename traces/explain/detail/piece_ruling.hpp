#pragma once

// What the Laws say of the move of one given piece, with the reason in words. Whose turn it is does not matter here.

#include <optional>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/explain/rulings.hpp"

namespace chess_spec::traces::detail {

/// Of the pieces between the two squares, gives the one nearest to `from`.
std::optional<Piece> first_between(const Set<Piece>& pieces, Coordinate from, Coordinate to);

/// Why the piece cannot get to the target, whatever becomes of its king. Nil if it can.
std::optional<Ruling> against_path(const Game& game, Piece piece, Coordinate target);

/// `san` gives the target, which it must have, and the promotion.
Ruling rule_on_piece(const Game& game, Piece piece, const SanMove& san);

}  // namespace chess_spec::traces::detail
