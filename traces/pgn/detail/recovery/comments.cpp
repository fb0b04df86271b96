#include "chess_spec/traces/pgn/detail/recovery/comments.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/parser.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/recovery/tags.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Whether the line at `offset` is a tag, or a first move that follows a result.
bool game_starts_at(TextStream& text, std::size_t offset) {
  constexpr std::size_t result_bytes = 16;  // room for a result and the line ends after it
  while (text.peek(offset) == ' ' and offset < limits::game_bytes) ++offset;
  if (text.peek(offset) == '[') return is_whole_tag(text.line_at(offset, long_tag_bytes));
  const std::size_t back = std::min(offset, result_bytes);
  return text.view(offset, 2) == "1." and ends_with_result(text.view(offset - back, back));
}

/// Where a comment ends if its braces nest. That is `first_close` unless the game has a } to spare for each inner {.
std::size_t end_if_nested(TextStream& text, std::size_t first_close) {
  constexpr int deepest = 8;  // so that a game of unmatched braces is not searched once for each
  const std::string_view inside = text.view(1, first_close - 1);
  auto open_braces = std::count(inside.begin(), inside.end(), '{');
  for (std::size_t at = first_close + 1; open_braces > 0 and open_braces <= deepest; ++at) {
    const char c = text.peek(at);
    // A comment that starts with ; may hold a } that closes nothing. In prose, a semicolon follows a word.
    if (c == ';' and not support::is_letter(text.peek(at - 1))) break;
    if (not text.has(at) or at >= limits::game_bytes or (c == '\n' and game_starts_at(text, at + 1))) break;
    if (c == '{') ++open_braces;
    if (c == '}' and --open_braces == 0) return at;
  }
  return first_close;
}

/// Takes the comment as the standard has it, or else skips one that is too long, up to its end or the next game.
void read_plain_comment(Draft& draft, char closer) {
  TextStream& text = draft.text();
  if (auto comment = next_token(text)) return draft.keep(std::move(*comment));
  draft.fail(text.place(), over_limit(limits::game_bytes, "bytes"));
  while (text.has() and text.peek() != closer and not(text.peek() == '\n' and game_starts_at(text, 1))) text.skip(1);
  text.skip(1);
}

}  // namespace

Spacing skip_spacing(Draft& draft) {
  constexpr char dos_end_of_file = '\x1a';
  TextStream& text = draft.text();
  Spacing spacing;
  for (int line_ends = 0; text.has();) {
    const char c = text.peek();
    if (c == ' ') {
      text.skip_plain(1);
      continue;
    }
    if (c == '%' and text.place().column == 1) {
      if (auto escape = next_token(text)) {
        draft.keep(std::move(*escape));
      } else {
        draft.set_aside(WarningKind::swallowed_moves, 0);  // a line that is longer than a game may be
      }
      line_ends = 0;
      continue;
    }
    const std::size_t length = c == dos_end_of_file ? 1 : space_length(text.view(0, longest_space));
    if (length == 0) break;
    if (c == '\n' and ++line_ends > 1) spacing.blank_line = true;
    if (not support::is_ascii(c) and text.view(0, length) != byte_order_mark) spacing.typographic = true;
    text.skip(length);
  }
  return spacing;
}

/// A comment in braces may hold anything but }. But if a game starts in it and another { comes first, its } was
/// forgotten.
bool read_comment(Draft& draft) {
  TextStream& text = draft.text();
  const Place place = text.place();
  if (text.peek() == ';') {
    read_plain_comment(draft, '\n');
    return true;
  }
  std::size_t next_game = 0;
  std::size_t end = 1;
  for (; text.has(end) and end < limits::game_bytes and text.peek(end) != '}'; ++end) {
    if (text.peek(end) == '{' and next_game > 0) break;
    if (text.peek(end) == '\n' and next_game == 0 and game_starts_at(text, end + 1)) next_game = end;
  }
  const bool is_closed = text.peek(end) == '}';
  if (not is_closed and (next_game > 0 or not text.has(end))) {
    text.skip(next_game > 0 ? next_game : end);
    draft.fail(place, "this comment is never closed");
    return false;
  }
  // A comment that has another game in it is checked whatever the move numbers say.
  if (next_game > 0) draft.keep({Token::Kind::set_aside, place, support::as_utf8(text.view(1, end - 1))});
  if (const std::size_t later = is_closed ? end_if_nested(text, end) : end; later != end) {
    Token comment{Token::Kind::comment, place, std::string{text.view(1, later - 1)}};
    text.skip(later + 1);
    draft.warn(WarningKind::nested_comment, place.line, support::as_utf8(comment.text));
    draft.keep(std::move(comment));
  } else {
    read_plain_comment(draft, '}');
  }
  return true;
}

}  // namespace chess_spec::traces::detail
