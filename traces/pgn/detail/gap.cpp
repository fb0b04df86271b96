#include "chess_spec/traces/pgn/detail/gap.hpp"

#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/markup.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

void Gap::read(GameBuilder* ended) {
  for (lexer_->skip_spacing(); text_->has() and not error_ and not at_first_tag(); lexer_->skip_spacing()) {
    if (ended != nullptr and not prose_start_ and at_second_marker(ended->game())) {
      skip_second_marker(*ended);
      continue;
    }
    const std::string line{text_->line_at(0, sample_bytes)};
    if (line.find('\0') != std::string::npos) is_binary_ = true;
    const std::size_t markup = is_binary_ ? 0 : markup_length(line);
    if (markup == 0 and not is_binary_ and starts_game(line)) return;
    if (starts_comment(line)) {
      keep_comment(lexer_->next());
    } else {
      ignore(line, markup);
    }
  }
}

void Gap::give_to(GameBuilder& builder, WarningKind warning, std::int64_t last_line) {
  auto token = tokens_.begin();
  for (; token != tokens_.end() and token->place.line <= last_line; ++token) {
    if (token->kind == Token::Kind::ignored) token->warning = warning;
    builder.add(std::move(*token));
  }
  tokens_.erase(tokens_.begin(), token);
}

/// Among enough binary data, something starts like a tag by chance, so there the tag must be whole.
bool Gap::at_first_tag() {
  return lexer_->at_tag() and lexer_->markup_ahead() == 0 and
         (not is_binary_ or scan_tag(text_->line_at(0, sample_bytes)).has_value());
}

/// Whether the game's result marker comes again, or any marker comes on its line.
bool Gap::at_second_marker(const PgnGame& game) {
  const auto meaning = meaning_of_result(support::as_utf8(lexer_->peek_word()));
  return meaning and not game.result.empty() and
         (meaning->standard == game.result or text_->place().line == game.last_line);
}

void Gap::skip_second_marker(GameBuilder& ended) {
  const Token marker = lexer_->next();
  const auto meaning = meaning_of_result(marker.text);
  const bool differs = meaning and meaning->standard != ended.game().result;
  ended.warn(WarningKind::repeated_result, marker.place.line, marker.text, differs);
}

/// Whether a tag is the next text after this line.
bool Gap::is_above_tags(const std::string& line) {
  std::size_t next = line.size();
  while (next < 2 * sample_bytes and text_->has(next) and support::is_space(text_->peek(next))) ++next;
  return starts_like_tag(text_->view(next, sample_bytes), /*at_line_start=*/true);
}

bool Gap::starts_game(const std::string& line) {
  return starts_movetext(line, prose_start_.has_value()) and not(is_above_tags(line) and could_be_title(line));
}

/// In other kinds of file, such as JSON, braces are not comments.
bool Gap::starts_comment(const std::string& line) const {
  return not prose_start_ and not is_binary_ and (line[0] == ';' or line[0] == '{') and not line.starts_with("{\"");
}

/// The length of the prose before a game that starts on this line, or nil if no game does. A title may name an
/// opening's moves, but has no result.
std::optional<std::size_t> Gap::label_length(const std::string& line) {
  const std::size_t before_tag = length_before_tag(line);
  const std::size_t before_moves = is_binary_ ? 0 : length_before_moves(line, /*after_tags=*/false);
  if (before_tag > 0 and (before_moves == 0 or before_tag <= before_moves)) return before_tag;
  if (before_moves == 0 or could_be_title(line) or (is_above_tags(line) and not ends_with_result(line)))
    return std::nullopt;
  return before_moves;
}

void Gap::keep_comment(Token token) {
  comment_bytes_ += token.text.size();
  if (token.kind != Token::Kind::comment) {
    error_ = {token.place, std::move(token.text)};
  } else if (comment_bytes_ > limits::game_bytes or tokens_.size() >= limits::elements / 2) {
    error_ = {token.place, "the comments between two games are over the limit for one game"};
  } else {
    tokens_.push_back(std::move(token));
  }
}

/// Skips the `markup` bytes that start the line, or else its label, or else all of it.
void Gap::ignore(const std::string& line, std::size_t markup) {
  // A forum's mark or a code fence announces a game, so it is no prose. HTML and control characters announce nothing.
  const bool is_prose = markup == 0 or line[0] == '<' or line[0] < ' ';
  if (is_prose and not prose_start_) prose_start_ = text_->place();
  Token ignored = lexer_->ignore(markup > 0 ? markup : label_length(line));
  // One warning is enough for binary data.
  if (ignored_count_ <= (is_binary_ ? 0 : limits::warnings)) tokens_.push_back(std::move(ignored));
  ++ignored_count_;
}

}  // namespace chess_spec::traces::detail
