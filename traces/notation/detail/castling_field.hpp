#pragma once

#include <string_view>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {

inline constexpr std::string_view castling_letters = "KQkq";

Piece castling_rook(char letter);
bool is_chess960(const SetUp& set_up);
[[noreturn]] void refuse_chess960();
Set<Piece> parse_castling(std::string_view field, const Set<Piece>& pieces);

}  // namespace chess_spec::traces::detail
