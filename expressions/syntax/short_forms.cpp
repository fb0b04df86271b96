#include "chess_spec/expressions/syntax/short_forms.hpp"

#include <array>
#include <cctype>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/value.hpp"

namespace chess_spec::detail {
namespace {

using contracts::detail::record_term;

struct PieceLetter {
  std::string_view type;
  char capital;
};
constexpr std::array<PieceLetter, 6> piece_letters{
    {{"bishop", 'B'}, {"king", 'K'}, {"knight", 'N'}, {"pawn", 'P'}, {"queen", 'Q'}, {"rook", 'R'}}};
constexpr char obstacle_letter = 'O';
constexpr char coordinate_sign = '@';

Term quote(std::string_view name) { return {Term::Kind::quote, std::string{name}}; }

bool has_fields(const Term& term, std::string_view record, std::size_t count) {
  return term.is_record(record) and term.parts.size() == count;
}

/// "e4"
std::optional<std::string> square_name_of(const Term& coordinate) {
  if (not has_fields(coordinate, "Coordinate", 2)) return std::nullopt;
  for (const Term& field : coordinate.parts) {
    if (field.kind != Term::Kind::number or field.text.size() != 1) return std::nullopt;
  }
  const std::string name{static_cast<char>(coordinate.parts[0].text[0] - '1' + 'a'), coordinate.parts[1].text[0]};
  return is_square_name(name) ? std::optional{name} : std::nullopt;
}

/// The letter, which is small for Black, and the square.
std::optional<std::string> letter_on_square(char capital, const Term& coordinate, const Term& color) {
  const auto square = square_name_of(coordinate);
  if (square and color == quote("white")) return capital + *square;
  if (square and color == quote("black")) return static_cast<char>(std::tolower(capital)) + *square;
  return std::nullopt;
}

std::optional<std::string> piece_form_of(const Term& piece) {
  if (not has_fields(piece, "Piece", 3)) return std::nullopt;
  for (const auto& [type, capital] : piece_letters) {
    if (piece.parts[0] == quote(type)) return letter_on_square(capital, piece.parts[1], piece.parts[2]);
  }
  return std::nullopt;
}

}  // namespace

bool is_square_name(std::string_view text) {
  return text.size() == 2 and text[0] >= 'a' and text[0] <= 'h' and text[1] >= '1' and text[1] <= '8';
}

std::optional<Term> read_short_form(std::string_view text) {
  if (text.size() != short_form_length or not is_square_name(text.substr(1))) return std::nullopt;
  const Term square = record_term("Coordinate", text[1] - 'a' + 1, text[2] - '0');
  if (text[0] == coordinate_sign) return square;
  const auto letter = static_cast<unsigned char>(text[0]);
  const Term color = quote(std::isupper(letter) != 0 ? "white" : "black");
  if (std::toupper(letter) == obstacle_letter) return Term{Term::Kind::record, "Obstacle", {square, color}};
  for (const auto& [type, capital] : piece_letters) {
    if (std::toupper(letter) == capital) return Term{Term::Kind::record, "Piece", {quote(type), square, color}};
  }
  return std::nullopt;
}

std::optional<std::string> short_form_of(const Term& term) {
  if (const auto square = square_name_of(term)) return coordinate_sign + *square;
  if (has_fields(term, "Obstacle", 2)) return letter_on_square(obstacle_letter, term.parts[0], term.parts[1]);
  if (has_fields(term, "Move", 2)) {
    const auto from = piece_form_of(term.parts[0]);
    const auto to = piece_form_of(term.parts[1]);
    if (from and to) return *from + std::string{move_sign} + *to;
  }
  return piece_form_of(term);
}

}  // namespace chess_spec::detail
