#include "chess_spec/traces/pgn/detail/lexer.hpp"

#include <fmt/format.h>
#include <gsl/pointers>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/markup.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/word_ends.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The first view of a tag has this length.
constexpr std::size_t usual_tag_bytes = 300;
/// A tag that is longer than this is not mended, nor looked for in a comment.
constexpr std::size_t long_tag_bytes = 4096;
/// One character more than a token may have, so that an overlong word shows.
constexpr std::size_t word_view_bytes = limits::token_bytes + 4;
constexpr char dos_end_of_file = '\x1a';

std::string over_game_bytes(std::string_view what) {
  return fmt::format("{} is over the limit of {} for a game", what, support::counted(limits::game_bytes, "byte"));
}

/// Gives the bytes in UTF-8, and marks the token if they seem garbled. A U+FFFD is a sign of that only once the decoder
/// has replaced bytes with it.
std::string decode_for(Token& token, std::string_view bytes, bool decoder_has_replaced) {
  if (decoder_has_replaced and bytes.find("\ufffd") != std::string_view::npos) token.garbled = true;
  if (support::is_utf8(bytes)) return std::string{bytes};
  if (not support::looks_western(bytes)) token.garbled = true;
  return support::as_utf8(bytes);
}

}  // namespace

Spacing PgnLexer::skip_spacing() {
  Spacing spacing;
  int line_ends = 0;
  while (text_->has()) {
    const char c = text_->peek();
    const std::size_t typographic = support::is_ascii(c) ? 0 : space_length(text_->view(0, longest_space));
    if (text_->place().column == 1) at_line_start_ = true;
    if (c == ' ') {
      text_->skip_columns(1);
    } else if (c == '%' and text_->place().column == 1) {
      text_->skip_line();
      line_ends = 0;
    } else if (support::is_space(c) or c == dos_end_of_file) {
      if (c == '\n') ++line_ends;
      if (line_ends > 1) spacing.blank_line = true;
      text_->skip(1);
    } else if (typographic > 0) {
      if (text_->view(0, byte_order_mark.size()) != byte_order_mark) spacing.typographic = true;
      text_->skip(typographic);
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
         starts_like_tag(text_->view(0, usual_tag_bytes), at_line_start_);
}

std::size_t PgnLexer::markup_ahead() {
  const char first = text_->peek();
  return support::is_letter(first) or support::is_digit(first) ? 0 : markup_length(text_->view(0, sample_bytes));
}

std::string_view PgnLexer::peek_word() {
  const std::string_view view = text_->view(0, word_view_bytes);
  return view.substr(0, view.empty() or view[0] == '*' ? 1 : word_length(view));
}

Token PgnLexer::next(bool among_tags) {
  if (at_tag(among_tags)) return tag();
  switch (text_->peek()) {
    case '{': return brace_comment();
    case ';': return line_comment();
    case '$': return nag();
    case '(': return open_or_draw_offer();
    case ')': return take(Token::Kind::close, 1);
    case '"':
    case '[':
    case ']':
    case '}': return take(Token::Kind::stray, 1, text_->view(0, 1));
    default: return word();
  }
}

std::string_view PgnLexer::next_plain() {
  constexpr std::size_t view_bytes = 16;  // room for a usual number and move, and the start of the next word
  const std::string_view view = text_->view(0, view_bytes);
  const std::size_t length = plain_length(view);
  text_->skip_columns(length);
  if (length > 0) at_line_start_ = false;
  return view.substr(0, length);
}

Token PgnLexer::ignore(std::optional<std::size_t> length) {
  const bool was_at_line_start = at_line_start_;
  const std::string_view text = text_->line_at(0, length.value_or(sample_bytes));
  Token token = take(Token::Kind::ignored, text.size(), support::trimmed(text));
  if (not length) text_->skip_line();
  at_line_start_ = was_at_line_start;
  return token;
}

Token PgnLexer::open_or_draw_offer() {
  constexpr std::string_view offer = "(=)";
  if (text_->view(0, offer.size()) != offer) return take(Token::Kind::open, 1);
  Token token = take(Token::Kind::comment, offer.size(), offer);
  token.warning = WarningKind::draw_offer;
  return token;
}

/// A comment may hold anything but }. But if a game starts in it and another { comes first, its } was forgotten.
Token PgnLexer::brace_comment() {
  // Both offsets stay 0 if the comment holds no such thing.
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
  if (const std::size_t later = end_if_nested(end, open_braces); later != end) {
    warning = WarningKind::nested_comment;
    end = later;
  } else if (has_moves(text_->view(0, last_open)) or ends_with_result(text_->view(0, next_game))) {
    warning = WarningKind::swallowed_moves;
  }
  Token token = take(Token::Kind::comment, end + 1, text_->view(1, end - 1));
  token.warning = warning;
  return token;
}

/// Where a comment ends if its braces nest. That is `first_close` unless the game has a } to spare for each inner {.
std::size_t PgnLexer::end_if_nested(std::size_t first_close, int open_braces) {
  constexpr int deepest = 8;  // so that a game of unmatched braces is not searched once for each
  for (std::size_t at = first_close + 1; open_braces > 0 and open_braces <= deepest; ++at) {
    const char c = text_->peek(at);
    // A comment that starts with ; may hold a } that closes nothing. In prose, a semicolon follows a word.
    if (c == ';' and not support::is_letter(text_->peek(at - 1))) break;
    if (not text_->has(at) or at >= limits::game_bytes or (c == '\n' and game_starts_at(at + 1))) break;
    if (c == '{') ++open_braces;
    if (c == '}') --open_braces;
    if (open_braces == 0) return at;
  }
  return first_close;
}

/// Skips the comment up to its } or the next game, without keeping it.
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
  if (const auto scanned = scan_or_mend_tag()) {
    Token token = take(Token::Kind::tag, scanned->length, scanned->tag.name, scanned->tag.value);
    token.warning = scanned->warning;
    return token;
  }
  const std::string_view line = text_->line_at(0, limits::game_bytes);
  const std::string message =
      line.size() < limits::game_bytes
          ? fmt::format("the tag {} is not of the form [Name \"value\"]", support::excerpt(line))
          : over_game_bytes("this tag");
  Token token = take(Token::Kind::error, 0, message);
  text_->skip_line();
  return token;
}

/// Nil if the tag that starts here is damaged, and too long to mend.
std::optional<ScannedTag> PgnLexer::scan_or_mend_tag() {
  // A whole file may be one line, so the view grows only as far as the tag needs.
  for (std::size_t length = usual_tag_bytes;; length = std::min(4 * length, limits::game_bytes)) {
    const std::string_view view = text_->view(0, length);
    auto scanned = scan_tag(view);
    if (scanned and not scanned->warning) return scanned;
    const std::size_t extent = damaged_tag_length(view);
    const bool may_go_further = extent == length and length < limits::game_bytes;
    if (may_go_further and not(scanned and length > long_tag_bytes)) continue;
    if (not scanned and extent > long_tag_bytes) return std::nullopt;
    // Bare quotes may stand in a value, but another tag may not.
    const bool holds_next_tag = scanned and extent < scanned->length and view[extent] == '[';
    if (not scanned or holds_next_tag) return mend_tag(view.substr(0, extent));
    return scanned;
  }
}

Token PgnLexer::nag() {
  constexpr std::size_t most_digits = 4;
  constexpr std::uint64_t highest_nag = 255;
  std::size_t end = 1;
  while (end <= most_digits and support::is_digit(text_->peek(end))) ++end;
  const auto number = support::number_in(text_->view(1, end - 1));
  if (not number or *number > highest_nag) return take(Token::Kind::stray, end, text_->view(0, end));
  return take(Token::Kind::nag, end, fmt::format("${}", *number));
}

Token PgnLexer::word() {
  const std::size_t length = peek_word().size();
  if (length <= limits::token_bytes) {
    const bool runs_into_next = text_->peek() != '*' and length < unbroken_ahead();
    Token token = take(Token::Kind::word, length, text_->view(0, length));
    if (runs_into_next) token.warning = WarningKind::run_together;
    return token;
  }
  Token token = take(Token::Kind::error, 0, fmt::format("a token is over the limit of {} bytes", limits::token_bytes));
  // Each step leaves some of the word, so that the last step cannot skip the next word instead.
  while (unbroken_ahead() > limits::token_bytes) text_->skip(limits::token_bytes / 2);
  text_->skip(unbroken_ahead());
  return token;
}

std::size_t PgnLexer::unbroken_ahead() { return text_->has() ? unbroken_length(text_->view(0, word_view_bytes)) : 0; }

/// Makes a token at the current place, and then skips `length` bytes. `text` and `value` may be views of those bytes.
Token PgnLexer::take(Token::Kind kind, std::size_t length, std::string_view text, std::string_view value) {
  Token token{kind, text_->place()};
  token.text = decode_for(token, text, text_->has_replaced_bytes());
  if (not value.empty()) token.value = decode_for(token, value, text_->has_replaced_bytes());
  text_->skip(length);
  at_line_start_ = false;
  return token;
}

/// Whether the line at `offset` is a tag, or a first move that follows a result.
bool PgnLexer::game_starts_at(std::size_t offset) {
  constexpr std::size_t result_bytes = 16;  // room for a result and the line ends after it
  while (text_->peek(offset) == ' ' and offset < limits::game_bytes) ++offset;
  if (text_->peek(offset) == '[') return scan_tag(text_->line_at(offset, long_tag_bytes)).has_value();
  const std::size_t back = std::min(offset, result_bytes);
  return text_->view(offset, 2) == "1." and ends_with_result(text_->view(offset - back, back));
}

}  // namespace chess_spec::traces::detail
