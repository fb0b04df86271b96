#include "chess_spec/traces/pgn/detail/lexer.hpp"

#include <fmt/format.h>
#include <gsl/pointers>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/word_ends.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::size_t tag_start_bytes = 300;
constexpr std::size_t look_bytes = 4096;

std::string over_game_bytes(std::string_view what) {
  return fmt::format("{} is over the limit of {} for a game", what, support::counted(limits::game_bytes, "byte"));
}

}  // namespace

PgnLexer::Spacing PgnLexer::skip_spacing() {
  Spacing spacing;
  for (int line_ends = 0; text_->has();) {
    const char c = text_->peek();
    const std::size_t odd = support::is_ascii(c) ? 0 : space_length(text_->view(0, 3));
    at_line_start_ = at_line_start_ or text_->place().column == 1;
    if (c == ' ') {
      text_->skip_columns(1);
    } else if (c == '%' and text_->place().column == 1) {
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
  spacing.new_line = at_line_start_;
  return spacing;
}

bool PgnLexer::at_tag(bool among_tags) {
  const char first = text_->peek();
  if (first == '[' and among_tags and (support::is_letter(text_->peek(1)) or text_->peek(1) == '"')) return true;
  return (first == '[' or (at_line_start_ and support::is_letter(first))) and
         starts_like_tag(text_->view(0, tag_start_bytes), at_line_start_);
}

Token PgnLexer::next(bool among_tags) {
  using enum Token::Kind;
  if (at_tag(among_tags)) return this->tag();
  switch (text_->peek()) {
    case '{': return brace_comment();
    case ';': return line_comment();
    case '$': return this->nag();
    case '(': {
      if (text_->view(0, 3) != "(=)") return take(open, 1);
      Token offer = take(comment, 3, "(=)");
      offer.warning = WarningKind::draw_offer;
      return offer;
    }
    case ')': return take(close, 1);
    case '"':
    case '[':
    case ']':
    case '}': return take(stray, 1, text_->view(0, 1));
    default: return this->word();
  }
}

std::string_view PgnLexer::next_plain() {
  const std::string_view view = text_->view(0, 16);
  const std::size_t length = plain_length(view);
  text_->skip_columns(length);
  at_line_start_ = at_line_start_ and length == 0;
  return view.substr(0, length);
}

Token PgnLexer::ignore(std::optional<std::size_t> length) {
  const bool was_at_line_start = at_line_start_;
  const std::string_view text = text_->line_at(0, length.value_or(look_bytes / 8));
  Token token = take(Token::Kind::ignored, text.size(), support::trimmed(text));
  if (not length) text_->skip_line();
  at_line_start_ = was_at_line_start;
  return token;
}

std::string_view PgnLexer::peek_word() {
  const std::string_view view = text_->view(0, limits::token_bytes + 4);
  return view.substr(0, view.empty() or view[0] == '*' ? 1 : word_length(view));
}

Token PgnLexer::brace_comment() {
  std::size_t next_game = 0;
  std::size_t last_open = 0;
  int open_braces = 0;
  std::size_t end = 1;
  for (; text_->has(end) and end < limits::game_bytes and text_->peek(end) != '}'; ++end) {
    const char c = text_->peek(end);
    if (c == '{' and next_game != 0) break;
    if (c == '{') {
      last_open = end;
      ++open_braces;
    }
    if (c == '\n' and next_game == 0 and game_starts_at(end + 1)) next_game = end;
  }
  if (text_->peek(end) != '}') {
    if (next_game == 0 and text_->has(end)) return overlong_comment();
    return take(Token::Kind::unclosed, next_game == 0 ? end : next_game, "this comment is never closed");
  }
  std::optional<WarningKind> warning;
  if (const std::size_t later = later_closing_brace(end, open_braces); later != end) {
    warning = WarningKind::nested_comment;
    end = later;
  } else if (has_moves(text_->view(0, last_open)) or ends_with_result(text_->view(0, next_game))) {
    warning = WarningKind::swallowed_moves;
  }
  Token token = take(Token::Kind::comment, end + 1, text_->view(1, end - 1));
  token.warning = warning;
  return token;
}

std::size_t PgnLexer::later_closing_brace(std::size_t first_close, int open_braces) {
  constexpr int deepest = 8;  // so that a game of unmatched braces is not searched once for each
  for (std::size_t at = first_close + 1; open_braces > 0 and open_braces <= deepest; ++at) {
    const char c = text_->peek(at);
    // The standard's way to have a } in a comment. In prose, a semicolon follows a word.
    const bool line_comment = c == ';' and not support::is_letter(text_->peek(at - 1));
    if (line_comment or not text_->has(at) or at >= limits::game_bytes or (c == '\n' and game_starts_at(at + 1))) break;
    open_braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    if (open_braces == 0) return at;
  }
  return first_close;
}

Token PgnLexer::overlong_comment() {
  Token token = take(Token::Kind::error, 1, over_game_bytes("this comment"));
  while (text_->has() and text_->peek() != '}' and not(text_->peek() == '\n' and game_starts_at(1))) text_->skip(1);
  text_->skip(1);
  return token;
}

Token PgnLexer::line_comment() {
  const std::string_view line = text_->line_at(1, limits::game_bytes);
  Token token = line.size() < limits::game_bytes ? take(Token::Kind::comment, 1, line)
                                                 : take(Token::Kind::error, 1, over_game_bytes("this comment"));
  text_->skip_line();
  return token;
}

Token PgnLexer::tag() {
  // A whole file may be one line, so the view grows only as far as the tag needs.
  for (std::size_t length = tag_start_bytes;; length = std::min(4 * length, limits::game_bytes)) {
    const std::string_view view = text_->view(0, length);
    auto scanned = scan_tag(view);
    if (not scanned or scanned->warning.has_value()) {
      const std::size_t own = damaged_tag_length(view);
      if (own == length and length < limits::game_bytes and not(scanned and length > look_bytes)) continue;
      if (not scanned and own > look_bytes) break;
      // Bare quotes may stand in a value, but another tag may not.
      const bool holds_next_tag = scanned and own < scanned->length and view[own] == '[';
      if (not scanned or holds_next_tag) scanned = mend_tag(view.substr(0, own));
    }
    Token token = take(Token::Kind::tag, scanned->length, scanned->tag.name, scanned->tag.value);
    token.warning = scanned->warning;
    return token;
  }
  const std::string_view line = text_->line_at(0, limits::game_bytes);
  Token token = take(Token::Kind::error, 0,
                     line.size() < limits::game_bytes
                         ? fmt::format("the tag {} is not of the form [Name \"value\"]", support::excerpt(line))
                         : over_game_bytes("this tag"));
  text_->skip_line();
  return token;
}

Token PgnLexer::nag() {
  std::size_t end = 1;
  while (end < 5 and support::is_digit(text_->peek(end))) ++end;
  const auto number = support::number_in(text_->view(1, end - 1));
  if (not number or *number > 255) return take(Token::Kind::stray, end, text_->view(0, end));
  return take(Token::Kind::nag, end, fmt::format("${}", *number));
}

Token PgnLexer::word() {
  const std::size_t length = peek_word().size();
  const auto unbroken = [&] { return text_->has() ? unbroken_length(text_->view(0, limits::token_bytes + 4)) : 0; };
  if (length <= limits::token_bytes) {
    const bool cut = text_->peek() != '*' and length < unbroken();
    Token token = take(Token::Kind::word, length, text_->view(0, length));
    if (cut) token.warning = WarningKind::run_together;
    return token;
  }
  Token token = take(Token::Kind::error, 0, fmt::format("a token is over the limit of {} bytes", limits::token_bytes));
  // In steps that leave some of the word, so that the last one takes no other.
  while (unbroken() > limits::token_bytes) text_->skip(limits::token_bytes / 2);
  text_->skip(unbroken());
  return token;
}

Token PgnLexer::take(Token::Kind kind, std::size_t length, std::string_view text, std::string_view value) {
  Token token{kind, text_->place()};
  const auto decoded = [&](std::string_view bytes) {
    if (text_->has_replaced_bytes() and bytes.find("\ufffd") != std::string_view::npos) token.garbled = true;
    if (support::is_utf8(bytes)) return std::string{bytes};
    if (not support::looks_western(bytes)) token.garbled = true;
    return support::as_utf8(bytes);
  };
  token.text = decoded(text);
  if (not value.empty()) token.value = decoded(value);
  text_->skip(length);
  at_line_start_ = false;
  return token;
}

bool PgnLexer::game_starts_at(std::size_t offset) {
  while (text_->peek(offset) == ' ' and offset < limits::game_bytes) ++offset;
  if (text_->peek(offset) == '[') return scan_tag(text_->line_at(offset, look_bytes)).has_value();
  const std::size_t back = std::min<std::size_t>(offset, 16);
  return text_->view(offset, 2) == "1." and ends_with_result(text_->view(offset - back, back));
}

}  // namespace chess_spec::traces::detail
