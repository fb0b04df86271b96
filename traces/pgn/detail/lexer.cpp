#include "chess_spec/traces/pgn/detail/lexer.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The first offset from `at` on whose character does not fit. No run is longer than a game may be.
template <class Fits>
std::size_t end_of_run(TextStream& text, std::size_t at, Fits fits) {
  while (at < limits::game_bytes and text.has(at) and fits(text.peek(at))) ++at;
  return at;
}

Token take(TextStream& text, Token::Kind kind, std::size_t length, std::string_view content = "") {
  Token token{kind, text.place(), std::string{content}};
  text.skip(length);
  return token;
}

/// A comment runs to the first `closer`.
std::optional<Token> comment(TextStream& text, Token::Kind kind, char closer) {
  const std::size_t end = end_of_run(text, 1, [=](char c) { return c != closer; });
  if (text.peek(end) != closer) return std::nullopt;
  return take(text, kind, closer == '\n' ? end : end + 1, text.view(1, end - 1));
}

/// [Name "value"], where \" and \\ are the only escapes.
std::optional<Token> tag(TextStream& text) {
  const std::size_t name = end_of_run(text, 1, support::is_space);
  const std::size_t name_end = end_of_run(text, name, is_symbol_character);
  std::size_t at = end_of_run(text, name_end, support::is_space);
  if (name_end == name or text.peek(at) != '"') return std::nullopt;
  const std::size_t plain_end = end_of_run(text, at + 1, [](char c) { return c != '"' and c != '\\' and c != '\n'; });
  std::string value{text.view(at + 1, plain_end - at - 1)};
  for (at = plain_end; text.peek(at) != '"'; ++at) {
    if (text.peek(at) == '\n' or at >= limits::game_bytes) return std::nullopt;
    if (text.peek(at) == '\\' and (text.peek(at + 1) == '"' or text.peek(at + 1) == '\\')) ++at;
    value += text.peek(at);
  }
  at = end_of_run(text, at + 1, support::is_space);
  if (text.peek(at) != ']') return std::nullopt;
  Token token = take(text, Token::Kind::tag, at + 1, text.view(name, name_end - name));
  token.value = std::move(value);
  return token;
}

std::optional<Token> nag(TextStream& text) {
  const std::size_t end = end_of_run(text, 1, support::is_digit);
  const auto number = support::number_in(text.view(1, end - 1));
  if (not number or *number > 255) return std::nullopt;
  return take(text, Token::Kind::nag, end, '$' + std::to_string(*number));
}

/// A move number with its periods, a move, its suffix or a result. What a move means is left to the model.
std::optional<Token> symbol(TextStream& text) {
  const std::size_t end = end_of_run(text, 0, [](char c) { return is_symbol_character(c) or c == '/'; });
  const std::string_view word = text.view(0, end);
  const auto number = support::is_digit(text.peek()) ? support::number_in(word) : std::nullopt;
  if (end > limits::token_bytes or number > highest_move_number) return std::nullopt;
  if (end > 0 and not number) {
    Token token{is_result(word) ? Token::Kind::result : Token::Kind::move, text.place(), std::string{word}};
    text.skip_plain(end);
    return token;
  }
  if (number or text.peek() == '.') {
    const std::size_t dots = end_of_run(text, end, [](char c) { return c == '.'; }) - end;
    Token token{.kind = Token::Kind::number, .place = text.place(), .dots = dots};
    if (number) token.number = static_cast<int>(*number);
    text.skip_plain(end + dots);
    return token;
  }
  for (const Sign& sign : move_signs) {
    if (text.view(0, sign.text.size()) == sign.text) return take(text, Token::Kind::nag, sign.text.size(), sign.nag);
  }
  return std::nullopt;
}

}  // namespace

bool is_symbol_character(char c) {
  return support::is_letter(c) or support::is_digit(c) or c == '_' or c == '+' or c == '#' or c == '=' or c == ':' or
         c == '-';
}

std::optional<Token> next_token(TextStream& text) {
  switch (text.peek()) {
    case '[': return tag(text);
    case '{': return comment(text, Token::Kind::comment, '}');
    case ';': return comment(text, Token::Kind::line_comment, '\n');
    case '%': return text.place().column == 1 ? comment(text, Token::Kind::escape, '\n') : std::nullopt;
    case '$': return nag(text);
    case '(': return take(text, Token::Kind::open, 1);
    case ')': return take(text, Token::Kind::close, 1);
    case '*': return take(text, Token::Kind::result, 1, "*");
    default: return symbol(text);
  }
}

}  // namespace chess_spec::traces::detail
