#pragma once

// The castling field of a FEN, which in Chess960 is read as X-FEN or Shredder-FEN, and written as X-FEN. A right is
// held as the rook that has it.

#include <string>
#include <string_view>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {

/// The rooks that the field lets castle. A right may be stale, so its rook need not be among the pieces. An empty field
/// is one that was left out. Throws InputError for bad syntax.
Set<Piece> parse_castling(Variant variant, std::string_view field, const Set<Piece>& pieces);

/// Chess960 if the rights fit only that, and can hardly be stale: one is written as a file, or all 32 pieces stand on
/// their first two ranks.
Variant variant_shown_by(std::string_view field, const Set<Piece>& pieces);

/// Some of "KQkq", with its file for a rook that is not the outermost one in Chess960; or "-".
std::string castling_field(Variant variant, const Set<Piece>& rooks, const Set<Piece>& pieces);

}  // namespace chess_spec::traces::detail
