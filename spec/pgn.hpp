#pragma once

// Reading and writing moves, from PortableGameNotation.vdmpp. The two sources named below describe each function.

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/map.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec {

namespace detail {
/// `{chars(i) |-> i + first - 1 | i in set inds chars}`
template <std::size_t Size>
constexpr Map<char, int, Size> numbered_from(int first, std::string_view chars) {
  std::array<Maplet<char, int>, Size> maplets{};
  for (std::size_t i = 0; i < Size; ++i) maplets[i] = {chars[i], first + static_cast<int>(i)};
  return Map<char, int, Size>{maplets};
}
}  // namespace detail

/// VDM++ class PGN: moves as text.
class PGN {
 public:
  static constexpr const char* vdm_class = "PGN";

  static constexpr std::string_view numerical_chars = "0123456789";
  static constexpr auto numerical_char_to_nat = detail::numbered_from<10>(0, numerical_chars);
  static constexpr std::string_view valid_x_chars = "abcdefgh";
  static constexpr auto x_char_to_nat1 = detail::numbered_from<8>(1, valid_x_chars);
  static constexpr Map<PieceType, std::string_view, 6> piece_type_to_string{{{{PieceType::pawn, ""},
                                                                              {PieceType::rook, "R"},
                                                                              {PieceType::knight, "N"},
                                                                              {PieceType::bishop, "B"},
                                                                              {PieceType::queen, "Q"},
                                                                              {PieceType::king, "K"}}}};

  explicit PGN(Rules rules) : rules_{rules} {}

  // pgn.cpp
  static String move_to_pgn_string(const Move& move);
  [[nodiscard]] Move string_to_move(const Game& game, const String& str) const;
  static Coordinate string_to_coord(const String& str);
  static Move string_to_castling(const Game& game, const String& str);
  [[nodiscard]] Move string_to_promotion(const Game& game, const String& str) const;
  [[nodiscard]] std::vector<String> movetext_to_move(const String& str) const;

  // pgn_strings.cpp
  static std::vector<String> string_split(const String& str, const String& delimiter);
  static String string_turn_number_trim(const String& str);
  static String string_remove_starts_with(const String& str, const String& rm);
  static String string_remove_all(const String& str, const String& rm);
  static String string_remove_all_seq(const String& str, const std::vector<String>& rm_seq);
  static PieceType char_to_piece_type(char c);

  [[nodiscard]] bool pre_string_to_move(const Game& game, const String& str) const;
  static bool pre_string_to_coord(const String& str);
  static bool pre_string_to_castling(const Game& game, const String& str);
  static bool post_string_to_castling(const Game& game, const String& str, const Move& result);
  static bool pre_movetext_to_move(const String& str);
  static bool pre_string_turn_number_trim(const String& str);
  static int measure_string_turn_number_trim(const String& str);
  static bool pre_string_remove_starts_with(const String& str, const String& rm);
  static int measure_string_remove_all(const String& str, const String& rm);
  static bool pre_string_remove_all_seq(const String& str, const std::vector<String>& rm_seq);
  static int measure_string_remove_all_seq(const String& str, const std::vector<String>& rm_seq);

 private:
  Rules rules_;
};

}  // namespace chess_spec
