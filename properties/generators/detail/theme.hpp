#pragma once

// A random game has a theme: the rare rule that its start and its moves are steered towards. Uniform play seldom
// reaches any of those rules.

#include <rapidcheck.h>

#include <cstdint>

namespace chess_spec::properties::detail {

enum class Theme : std::uint8_t {
  uniform,  ///< no steering
  castling,
  en_passant,
  promotion,
  checkmate,  ///< also stalemate and double check
  repetition,
  endgame,      ///< dead positions, and the fifty and seventy-five moves
  like_pieces,  ///< several pieces of one kind, which SAN must tell apart
};

rc::Gen<Theme> any_theme();

}  // namespace chess_spec::properties::detail
