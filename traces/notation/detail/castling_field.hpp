#pragma once

// The castling field of a FEN. A right is held as the rook that has it. Rights that fit only Chess960 are recognised,
// so that they can be refused by that name.

#include <string>
#include <string_view>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {

/// The rooks that may castle. Throws InputError for bad syntax, and Chess960 for a right that is given as a file and is
/// not one of ordinary chess.
Set<Piece> parse_castling(std::string_view field, const Set<Piece>& pieces);
/// Throws Chess960 if both sides have rights, and all of them fit one start of Chess960 but not that of ordinary chess.
void refuse_if_chess960(const SetUp& set_up);

/// Some of "KQkq", or "-".
std::string castling_field(const Set<Piece>& rooks);

}  // namespace chess_spec::traces::detail
