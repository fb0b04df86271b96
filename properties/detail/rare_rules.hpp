#pragma once

#include <fmt/format.h>
#include <gsl/assert>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "chess_spec/properties/detail/played_game.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::properties::detail {

/// The rare rules that a run must come across. The implicit definitions say which a game did.
inline constexpr std::array<std::string_view, 27> goals{"White castles short",
                                                        "White castles long",
                                                        "Black castles short",
                                                        "Black castles long",
                                                        "castling refused: king has moved",
                                                        "castling refused: rook has moved",
                                                        "castling refused: piece between",
                                                        "castling refused: in check",
                                                        "castling refused: through check",
                                                        "castling refused: into check",
                                                        "en passant played",
                                                        "en passant refused: king in check",
                                                        "en passant answers check",
                                                        "promotion to queen",
                                                        "promotion to rook",
                                                        "promotion to bishop",
                                                        "promotion to knight",
                                                        "check",
                                                        "double check",
                                                        "checkmate",
                                                        "stalemate",
                                                        "dead-position",
                                                        "fivefold",
                                                        "seventy-five-moves",
                                                        "threefold",
                                                        "fifty-moves",
                                                        "game from a set-up position"};

using Reach = std::array<std::uint64_t, goals.size()>;

void count_reach(const Walk& walk, Reach& reach);

}  // namespace chess_spec::properties::detail
