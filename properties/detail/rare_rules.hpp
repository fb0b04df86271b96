#pragma once

// The rules that random play seldom meets. A run counts them, to show that its games have tested each one.

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// In the order of the report.
enum class RareRule : std::uint8_t {
  white_castles_short,
  white_castles_long,
  black_castles_short,
  black_castles_long,
  castling_after_king_moved,
  castling_after_rook_moved,
  castling_past_a_piece,
  castling_in_check,
  castling_through_check,
  castling_into_check,
  en_passant,
  en_passant_into_check,
  en_passant_answers_check,
  promotion_to_queen,
  promotion_to_rook,
  promotion_to_bishop,
  promotion_to_knight,
  check,
  double_check,
  checkmate,
  stalemate,
  dead_position,
  fivefold,
  seventy_five_moves,
  threefold,
  fifty_moves,
  set_up,
  // Only Chess960 has the rest.
  castling_by_both,
  castling_by_swap,
  castling_by_king_alone,
  castling_by_rook_alone,
  castling_with_rooks_path_blocked,
  castling_with_shielding_rook,
  shuffled_start,
};
inline constexpr std::size_t number_of_rare_rules = static_cast<std::size_t>(RareRule::shuffled_start) + 1;

/// Those that a game of this variant can meet.
std::vector<RareRule> rare_rules_of(Variant variant);

/// "White castles short"
std::string_view name_of(RareRule rule);

/// The rare rules that the game meets, each as often as it does. The implicit definitions say so, and not the model.
std::vector<RareRule> rare_rules_in(const Walk& walk);

}  // namespace chess_spec::properties::detail
