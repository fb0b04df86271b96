#include "chess_spec/traces/pgn/detail/lexer.hpp"

#include <fmt/core.h>

#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::size_t tag_start_bytes = 300;

bool ends_word(char c) {
  switch (c) {
    case '{':
    case '}':
    case '(':
    case ')':
    case '[':
    case ']':
    case ';':
    case '$':
    case '*':
    case '"':
    case '\x1a': return true;
    default: return support::is_space(c);
  }
}

std::string over_game_bytes(std::string_view what) {
  return fmt::format("{} is over the limit of {} for a game", what, support::counted(limits::game_bytes, "byte"));
}

}  // namespace

PgnLexer::Spacing PgnLexer::skip_spacing() {
  Spacing spacing;
  for (int line_ends = 0; text_->has();) {
    const char c = text_->peek();
    const std::size_t odd = (c & 0x80) == 0 ? 0 : odd_space_length(text_->view(0, 3));
    if (c == '%' and text_->place().column == 1) {
      text_->skip_line();
      line_ends = 0;
    } else if (support::is_space(c) or c == '\x1a' or odd > 0) {  // DOS ends a file with 1A
      spacing.blank_line = spacing.blank_line or (c == '\n' and ++line_ends > 1);
      spacing.odd_space = spacing.odd_space or (odd > 0 and text_->view(0, 3) != "\ufeff");
      text_->skip(std::max<std::size_t>(odd, 1));
    } else {
      break;
    }
  }
  return spacing;
}

bool PgnLexer::at_tag() { return text_->peek() == '[' and starts_like_tag(text_->view(0, tag_start_bytes)); }

Token PgnLexer::take(Token::Kind kind, std::size_t length, std::string text) {
  Token token{kind, text_->place(), std::move(text)};
  text_->skip(length);
  return token;
}

Token PgnLexer::next() {
  using enum Token::Kind;
  if (not text_->has()) return take(end, 0);
  switch (text_->peek()) {
    case '{': return brace_comment();
    case ';': return line_comment();
    case '$': return this->nag();
    case '(': {
      if (text_->view(0, 3) != "(=)") return take(open, 1);
      Token offer = take(comment, 3, "(=)");
      offer.departure = "draw-offer";
      return offer;
    }
    case ')': return take(close, 1);
    case '"': return take(quote, 1);
    case '*': return take(word, 1, "*");
    case '[': return at_tag() ? this->tag() : take(error, 1, "this [ starts no tag");
    case ']': return take(error, 1, "this ] closes no tag");
    case '}': return take(error, 1, "this } closes no comment; comments do not nest");
    default: return this->word();
  }
}

/// Whether the line at `offset` is a tag, or a first move that follows a result.
bool PgnLexer::game_starts_at(std::size_t offset) {
  while (text_->peek(offset) == ' ' and offset < limits::game_bytes) ++offset;
  if (text_->peek(offset) == '[') return scan_tag(text_->line_at(offset, 4096)).has_value();
  const std::size_t back = std::min<std::size_t>(offset, 16);
  return text_->view(offset, 2) == "1." and ends_with_result(text_->view(offset - back, back));
}

/// A comment may hold anything but }. But if a game starts in it and another { comes first, its } was forgotten.
Token PgnLexer::brace_comment() {
  std::size_t next_game = 0;
  std::size_t end = 1;
  for (; text_->has(end) and end < limits::game_bytes; ++end) {
    const char c = text_->peek(end);
    if (c == '}') return take(Token::Kind::comment, end + 1, std::string{text_->view(1, end - 1)});
    if (c == '{' and next_game != 0) break;
    if (c == '\n' and next_game == 0 and game_starts_at(end + 1)) next_game = end;
  }
  if (next_game == 0 and text_->has(end)) return overlong_comment();
  return take(Token::Kind::error, next_game == 0 ? end : next_game, "this comment is never closed");
}

Token PgnLexer::overlong_comment() {
  Token token = take(Token::Kind::error, 1, over_game_bytes("this comment"));
  while (text_->has() and text_->peek() != '}' and not(text_->peek() == '\n' and game_starts_at(1))) text_->skip(1);
  text_->skip(1);
  return token;
}

Token PgnLexer::line_comment() {
  const std::string_view line = text_->line_at(1, limits::game_bytes);
  Token token = line.size() < limits::game_bytes ? take(Token::Kind::comment, 1, std::string{line})
                                                 : take(Token::Kind::error, 1, over_game_bytes("this comment"));
  text_->skip_line();
  return token;
}

Token PgnLexer::tag() {
  // A whole file may be one line, so the view grows only as far as the tag needs.
  for (std::size_t length = tag_start_bytes;; length = std::min(4 * length, limits::game_bytes)) {
    const std::string_view view = text_->view(0, length);
    auto scanned = scan_tag(view);
    const bool seen_all = view.size() < length or view.find('\n') != std::string_view::npos;
    if (scanned and (scanned->departure.empty() or seen_all or length > tag_start_bytes)) {
      Token token = take(Token::Kind::tag, scanned->length, std::move(scanned->tag.name));
      token.value = std::move(scanned->tag.value);
      token.departure = scanned->departure;
      return token;
    }
    if (not seen_all and length < limits::game_bytes) continue;
    Token token = take(Token::Kind::error, 0,
                       seen_all ? fmt::format("the tag {} is not of the form [Name \"value\"]",
                                              support::excerpt(view.substr(0, view.find('\n'))))
                                : over_game_bytes("this tag"));
    text_->skip_line();
    // The rest of a value that was broken over two lines is not movetext.
    const std::string_view next_line = support::trimmed(text_->line_at(1, tag_start_bytes));
    if (next_line.ends_with("\"]") and not next_line.starts_with('['))
      text_->skip(1 + text_->line_at(1, tag_start_bytes).size());
    return token;
  }
}

Token PgnLexer::nag() {
  std::size_t end = 1;
  while (end < 5 and support::is_digit(text_->peek(end))) ++end;
  const int number = end == 1 ? -1 : std::stoi(std::string{text_->view(1, end - 1)});
  if (number < 0 or number > 255) return take(Token::Kind::error, end, "a $ needs a number from 0 to 255");
  return take(Token::Kind::nag, end, fmt::format("${}", number));
}

Token PgnLexer::word() {
  const auto goes_on_at = [&](std::size_t offset) {
    const char c = text_->peek(offset);
    return not ends_word(c) and ((c & 0x80) == 0 or odd_space_length(text_->view(offset, 3)) == 0);
  };
  std::size_t end = 1;
  for (; end <= limits::token_bytes; ++end) {
    const bool bracketed_promotion =
        text_->peek(end) == '(' and support::is_upper(text_->peek(end + 1)) and text_->peek(end + 2) == ')';
    if (bracketed_promotion) {
      end += 2;
    } else if (not goes_on_at(end)) {
      return take(Token::Kind::word, end, std::string{text_->view(0, end)});
    }
  }
  Token token =
      take(Token::Kind::error, end, fmt::format("a token is over the limit of {} bytes", limits::token_bytes));
  while (goes_on_at(0)) text_->skip(1);
  return token;
}

}  // namespace chess_spec::traces::detail
