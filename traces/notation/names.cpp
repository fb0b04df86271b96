#include "chess_spec/traces/notation/names.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

constexpr std::string_view piece_letters = "bknpqrBKNPQR";  // in the order of PieceType

/// <dead_position> becomes dead-position.
std::string unquoted(const std::string& quote) {
  return support::replaced(quote.substr(1, quote.size() - 2), "_", "-");
}

std::string plain_square(std::optional<Piece> piece, bool marked) {
  return {marked ? '[' : ' ', piece ? letter_of(*piece) : '.', marked ? ']' : ' '};
}

/// Both sides get solid glyphs, told apart by ink: outlines vanish on a coloured square.
std::string colored_square(std::optional<Piece> piece, bool marked, bool light) {
  constexpr std::string_view glyphs = "♝♚♞♟♛♜";
  const int paper = marked ? 167 : light ? 179 : 137;
  const int ink = piece and piece->color == Color::white ? 231 : 16;
  return fmt::format("\x1b[48;5;{};38;5;{}m {} ", paper, ink,
                     piece ? glyphs.substr(3 * static_cast<std::size_t>(piece->type), 3) : " ");
}

}  // namespace

std::string name_of(Coordinate square) {
  return {static_cast<char>('a' + square.x - 1), static_cast<char>('0' + square.y)};
}
std::string name_of(PieceType type) { return unquoted(to_vdm(type)); }
std::string name_of(Color color) { return color == Color::white ? "White" : "Black"; }
std::string name_of(Piece piece) { return fmt::format("the {} on {}", name_of(piece.type), name_of(piece.square)); }
std::string name_of(Ending ending) { return unquoted(to_vdm(ending)); }
std::string name_of(Claim claim) { return unquoted(to_vdm(claim)); }

std::string name_of(Rules rules) {
  const bool fide = rules.adds_contracts();
  std::string options = fide ? "" : " --rules original";
  for (const Erratum& entry : errata()) {
    if (rules.corrects(entry.correction) != fide)
      options += fmt::format(" --{} {}", fide ? "without" : "with", entry.name);
  }
  return options.empty() ? "--rules fide" : options.substr(1);
}

std::optional<Coordinate> square_named(std::string_view name) {
  if (name.size() != 2 or name[0] < 'a' or name[0] > 'h' or name[1] < '1' or name[1] > '8') return nil;
  return Coordinate{name[0] - 'a' + 1, name[1] - '0'};
}

char letter_of(Piece piece) {
  return piece_letters[static_cast<std::size_t>(piece.type) + (piece.color == Color::white ? 6 : 0)];
}

std::optional<PieceType> type_of_letter(char letter) {
  const std::size_t index = piece_letters.find(letter);
  if (index == std::string_view::npos) return nil;
  return static_cast<PieceType>(index % 6);
}

std::optional<Piece> piece_on(const Set<Piece>& pieces, Coordinate square) {
  const auto there = filter(pieces, square_is(square));
  if (there.empty()) return nil;
  return *there.begin();
}

std::string to_uci(const Move& mov) {
  std::string text = name_of(mov.from.square) + name_of(mov.to_.square);
  if (mov.to_.type != mov.from.type) text += piece_letters[static_cast<std::size_t>(mov.to_.type)];
  return text;
}

std::optional<Move> from_uci(const Game& game, std::string_view text) {
  if (text.size() != 4 and text.size() != 5) return nil;
  const auto from = square_named(text.substr(0, 2));
  const auto target = square_named(text.substr(2, 2));
  const auto piece = from ? piece_on(game.board.board_state, *from) : nil;
  if (piece == nil or target == nil or target == from) return nil;
  if (text.size() == 4) return Move{*piece, Piece{piece->type, *target, piece->color}};
  if (piece->type != PieceType::pawn or std::string_view{"qrbn"}.find(text[4]) == std::string_view::npos) return nil;
  return Move{*piece, Piece{type_of_letter(text[4]).value(), *target, piece->color}};
}

std::string numbered(const Game& game, std::string_view move) {
  return fmt::format("{}{} {}", game.scoresheet.fullmove_number, game.turn == Color::white ? "." : "...", move);
}

std::string result_of(const Game& game, std::optional<Ending> ending) {
  if (ending == nil) return "*";
  if (ending != Ending::checkmate) return "1/2-1/2";
  return game.turn == Color::white ? "0-1" : "1-0";
}

std::string diagram(const Set<Piece>& pieces, const std::vector<Coordinate>& marked, Style style) {
  std::string text;
  for (int y = 8; y >= 1; --y) {
    text += fmt::format("  {} ", y);
    for (int x = 1; x <= 8; ++x) {
      const auto piece = piece_on(pieces, {x, y});
      const bool is_marked = in_elems(Coordinate{x, y}, marked);
      text +=
          style == Style::plain ? plain_square(piece, is_marked) : colored_square(piece, is_marked, (x + y) % 2 == 1);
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

std::string wrapped(std::string_view text, std::size_t indent) {
  std::string lines;
  for (std::size_t room = detail::screen_columns; text.size() > room; room = detail::screen_columns - indent) {
    const std::size_t space = text.rfind(' ', room);
    if (space == std::string_view::npos or space < text.find_first_not_of(' ') or indent >= detail::screen_columns)
      break;
    lines.append(text.substr(0, space)).append("\n").append(indent, ' ');
    text.remove_prefix(space + 1);
  }
  return lines.append(text) + '\n';
}

}  // namespace chess_spec::traces
