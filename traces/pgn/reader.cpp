#include "chess_spec/traces/pgn/reader.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/game_text.hpp"
#include "chess_spec/traces/pgn/detail/gap.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// Reads a gap, then a game, and so on. The gap after a game is read with it, since some of the gap may belong to it.
class PgnReader::Parser {
 public:
  Parser(std::string file, std::function<std::string_view()> read, const std::string& encoding)
      : file_{std::move(file)}, text_{std::move(read), encoding} {}

  std::optional<PgnGame> next() {
    if (finished_) return std::nullopt;
    if (games_ == 0) gap_.read();
    std::optional<PgnGame> game;
    if (gap_.error()) {
      game = take_gap_error();
    } else if (text_.has() or not carried_tags_.empty()) {
      game = read_game();
    } else {
      finished_ = true;
      game = error_at_end();
    }
    if (game) {
      game->file = file_;
      game->number = ++games_;
    }
    return game;
  }

 private:
  void start_new_gap() { gap_ = detail::Gap{text_, lexer_}; }

  PgnGame take_gap_error() {
    PgnGame game = detail::only_error(gap_.error().value());
    start_new_gap();
    gap_.read();
    return game;
  }

  /// The entry for a text that ended early, or that held no game but something else.
  [[nodiscard]] std::optional<PgnGame> error_at_end() const {
    if (text_.damage()) return detail::only_error(damage_error());
    if (games_ > 0 or not gap_.has_ignored_text()) return std::nullopt;
    return detail::only_error({.place = gap_.prose_start().value_or(Place{}),
                               .message = "this is not a PGN file: it has no tags and no moves",
                               .unread_input = true});
  }

  [[nodiscard]] SyntaxError damage_error() const {
    return {.place = text_.place(), .message = text_.damage().value(), .unread_input = true};
  }

  PgnGame read_game() {
    detail::GameBuilder builder;
    PgnGame& game = builder.game();
    game.line = carried_tags_.empty() ? text_.place().line : carried_tags_.front().place.line;
    gap_.give_to(builder, detail::WarningKind::text_above_tags, text_.place().line);
    start_new_gap();
    for (detail::Token& tag : carried_tags_) builder.add_tag(std::move(tag), /*after_blank_line=*/false);
    if (text_.peek() == '"' and game.tags.empty()) game.quoted = open_quote();

    detail::GameEnd end = detail::read_game_text(text_, lexer_, builder);
    carried_tags_ = std::move(end.next_games_tags);
    if (game.result.empty() and not text_.has() and text_.damage()) {
      // The moves are dropped, since the damage may have cut the last one in half.
      finished_ = true;
      game.movetext.clear();
      game.error = damage_error();
    } else if (end.closed) {
      read_trailing_text(builder);
    }
    return builder.finish();
  }

  /// What stands on a game's last line belongs to that game, and so does all that no other game follows.
  void read_trailing_text(detail::GameBuilder& builder) {
    const std::int64_t last_line = text_.place().line;
    gap_.read(&builder);
    const bool more_follows = text_.has() or gap_.error();
    gap_.give_to(builder, detail::WarningKind::trailing_text, more_follows ? last_line : text_.place().line);
  }

  /// Skips the opening quote, and gives the text up to the closing one.
  std::string open_quote() {
    text_.skip(1);
    std::size_t end = 0;
    while (end < limits::game_bytes and text_.has(end) and text_.peek(end) != '"') ++end;
    return support::as_utf8(text_.view(0, end));
  }

  std::string file_;
  detail::TextStream text_;
  detail::PgnLexer lexer_{text_};
  detail::Gap gap_{text_, lexer_};
  std::vector<detail::Token> carried_tags_;  ///< the next game's first tags, which were read with the game before
  std::int64_t games_ = 0;
  bool finished_ = false;
};

PgnReader::PgnReader(std::string file, std::function<std::string_view()> read, const std::string& encoding)
    : parser_{std::make_unique<Parser>(std::move(file), std::move(read), encoding)} {}

PgnReader::~PgnReader() = default;

std::optional<PgnGame> PgnReader::next() { return parser_->next(); }

std::vector<PgnGame> read_pgn(std::string_view bytes, const std::string& file, const std::string& encoding) {
  PgnReader reader{file, [&] { return std::exchange(bytes, {}); }, encoding};
  std::vector<PgnGame> games;
  while (auto game = reader.next()) games.push_back(std::move(*game));
  return games;
}

std::vector<std::string> moves_in(std::string_view movetext) {
  std::vector<std::string> moves;
  std::size_t at = detail::after_spaces(movetext, 0);
  while (at < movetext.size()) {
    const std::string_view text = movetext.substr(at, detail::word_length(movetext.substr(at)));
    at = detail::after_spaces(movetext, at + text.size());
    if (text.size() > limits::token_bytes)
      throw support::InputError{support::excerpt(text) + " is too long for a move"};
    const detail::Word word = detail::split_word(text);
    if (word.number > detail::highest_undotted_number and word.dots == 0)
      throw support::InputError{support::excerpt(text) + " is not a move"};
    if (not word.move.empty()) moves.push_back(detail::numeric_move(word.move).value_or(word.move));
  }
  return moves;
}

}  // namespace chess_spec::traces
