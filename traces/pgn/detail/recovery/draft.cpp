#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/parser.hpp"
#include "chess_spec/traces/pgn/detail/unplayed.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

Draft::Draft(TextStream& text) : text_{&text} {
  // Most games then need no more room, which spares moving their tokens again and again.
  tags.reserve(16);
  movetext.reserve(256);
}

void Draft::extend(std::int64_t line) {
  game.last_line = line;
  end_line_ = text_->place().line;
}

const Token* Draft::tag(const std::string& name) const {
  const auto found = tag_index_.find(name);
  return found == tag_index_.end() or found->second >= tags.size() ? nullptr : &tags[found->second];
}

void Draft::keep(Token&& token) {
  using Kind = Token::Kind;
  if (token.kind == Kind::escape) return keep_for_check(std::move(token), escapes_, limits::warnings);
  if (token.kind == Kind::comment or token.kind == Kind::line_comment)
    token.text = decoded(std::move(token.text), token.place.line);
  extend(token.place.line);
  const std::size_t size = token.text.size() + token.value.size();
  const bool is_tag = token.kind == Kind::tag;
  const bool is_lone_number = token.kind == Kind::number and (movetext.empty() or movetext.back().kind != token.kind);
  if (not is_lone_number and ++elements_ > limits::elements)
    refuse_over_limit(token.place, limits::elements, "tags, moves, comments, NAGs and brackets");
  if (is_tag and token.text.size() > limits::token_bytes)
    refuse_over_limit(token.place, limits::token_bytes, "bytes in a tag's name");
  if (is_tag and (tag_bytes_ += size) > limits::tag_bytes)
    refuse_over_limit(token.place, limits::tag_bytes, "bytes of tags");
  if ((bytes_ += size) > limits::game_bytes) refuse_over_limit(token.place, limits::game_bytes, "bytes");
  if (is_tag ? over_limit_ : failed_) return;
  if (is_tag) tag_index_.emplace(token.text, tags.size());
  (is_tag ? tags : movetext).push_back(std::move(token));
}

void Draft::set_aside(WarningKind warning, std::size_t length, std::size_t room) {
  do {
    const std::string_view bytes = text_->line_at(0, length > 0 ? length : limits::game_bytes);
    Token token{Token::Kind::set_aside, text_->place(), std::string{support::trimmed(bytes)}};
    token.warning = warning;
    text_->skip(bytes.size());
    keep_for_check(std::move(token), set_aside_, room);
  } while (length == 0 and text_->peek() != '\n');
}

/// No limit refuses such text. So once there is no room, one last piece is kept, if any holds a move, to be a finding.
void Draft::keep_for_check(Token token, Unplayed& so_far, std::size_t room) {
  if (failed_ or so_far.is_full) return;
  token.text = support::as_utf8(token.text);
  if (so_far.pieces++ > room or so_far.bytes >= limits::game_bytes) {
    if (not holds_move(token.text)) return;
    token.kind = Token::Kind::set_aside;
    so_far.is_full = true;
  }
  so_far.bytes += token.text.size();
  movetext.push_back(std::move(token));
}

void Draft::warn(WarningKind kind, std::int64_t line, std::string_view text, bool doubtful) {
  if (not failed_ and (is_finding(kind, doubtful) or game.takes_warnings()))
    add_warning(game, kind, line, complaint_about(text, kind), doubtful);
}

/// Only a game's first error is kept.
void Draft::fail(Place place, std::string message) {
  if (not std::exchange(failed_, true)) movetext.push_back({Token::Kind::error, place, std::move(message)});
  extend(place.line);
}

void Draft::refuse_over_limit(Place place, std::size_t limit, std::string_view what) {
  over_limit_ = true;
  if (not failed_) movetext = std::vector<Token>{};  // unlike clear(), this frees the memory
  fail(place, over_limit(limit, what));
}

std::string Draft::decoded(std::string bytes, std::int64_t line) {
  // A U+FFFD is a sign of garbled text only once the decoder has replaced bytes with it.
  bool garbled = text_->has_replaced_bytes() and bytes.find("\ufffd") != std::string::npos;
  if (not support::is_utf8(bytes)) {
    garbled = garbled or not support::looks_western(bytes);
    bytes = support::as_utf8(bytes);
  }
  if (garbled and not std::exchange(warned_of_encoding_, true)) warn(WarningKind::encoding, line, bytes);
  return bytes;
}

}  // namespace chess_spec::traces::detail
