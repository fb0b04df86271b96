#include "chess_spec/traces/notation/diagrams.hpp"

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {
namespace {

std::string plain_square(std::optional<Piece> piece, bool marked) {
  return {marked ? '[' : ' ', piece ? letter_of(*piece) : '.', marked ? ']' : ' '};
}

/// The colours of a terminal's palette of 256.
namespace palette {
constexpr int marked_square = 167;
constexpr int light_square = 179;
constexpr int dark_square = 137;
constexpr int white_piece = 231;
constexpr int black_piece = 16;
}  // namespace palette

/// Both sides get solid glyphs, told apart by their colour: outlines vanish on a coloured square.
std::string colored_square(Coordinate square, std::optional<Piece> piece, bool marked) {
  constexpr std::array<std::string_view, 6> glyphs{"♝", "♚", "♞", "♟", "♛", "♜"};  // in the order of PieceType
  const int unmarked = (square.x + square.y) % 2 == 1 ? palette::light_square : palette::dark_square;
  const int background = marked ? palette::marked_square : unmarked;
  const int foreground = piece and piece->color == Color::white ? palette::white_piece : palette::black_piece;
  return fmt::format("\x1b[48;5;{};38;5;{}m {} ", background, foreground,
                     piece ? glyphs.at(static_cast<std::size_t>(piece->type)) : " ");
}

}  // namespace

std::string diagram(const Set<Piece>& pieces, const std::vector<Coordinate>& marked, Style style) {
  std::string text;
  for (int y = 8; y >= 1; --y) {
    text += fmt::format("  {} ", y);
    for (int x = 1; x <= 8; ++x) {
      const auto piece = piece_on(pieces, {x, y});
      const bool is_marked = in_elems(Coordinate{x, y}, marked);
      text += style == Style::plain ? plain_square(piece, is_marked) : colored_square({x, y}, piece, is_marked);
    }
    if (style == Style::plain and text.ends_with(' ')) text.pop_back();
    text += style == Style::plain ? "\n" : "\x1b[0m\n";
  }
  return text + "     a  b  c  d  e  f  g  h\n";
}

std::string diagram(const Game& game, const std::vector<Coordinate>& marked, Style style) {
  std::string text = diagram(game.board.board_state, marked, style);
  return text.insert(text.size() - 1, fmt::format("    {} to move", name_of(game.turn)));
}

}  // namespace chess_spec::traces
