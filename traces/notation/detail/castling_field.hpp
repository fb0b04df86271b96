#pragma once

// The castling field of a FEN. A right is held as the rook that has it. Rights that fit only Chess960 are recognised,
// so that they can be refused by that name.

#include <string>
#include <string_view>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {

/// The rooks that the field lets castle. A right may be stale, so its rook need not be among the pieces. An empty field
/// is one that was left out. Throws InputError for bad syntax, and Chess960.
Set<Piece> parse_castling(std::string_view field, const Set<Piece>& pieces);

/// Some of "KQkq", or "-".
std::string castling_field(const Set<Piece>& rooks);

}  // namespace chess_spec::traces::detail
