#include "chess_spec/traces/pgn/detail/game_text.hpp"

#include <gsl/assert>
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
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// How far to look for more of a game that seems to have ended. Comments may come first.
constexpr std::size_t continuation_bytes = 8 * sample_bytes;

class GameTextReader {
 public:
  GameTextReader(TextStream& text, PgnLexer& lexer, GameBuilder& builder)
      : text_{&text}, lexer_{&lexer}, builder_{&builder}, start_{text.consumed()} {}

  GameEnd read() {
    for (;;) {
      const Spacing spacing = lexer_->skip_spacing();
      if (not text_->has()) return {.closed = false};
      if (const std::size_t markup = lexer_->markup_ahead(); markup > 0) {
        if (skip_markup(markup)) return {.closed = true};
        continue;
      }
      if (at_next_game(spacing)) return {.closed = false};
      // Nearly every word is a plain move or number, which needs no Token.
      if (not spacing.typographic and bytes_read() < limits::game_bytes and add_plain_word()) continue;
      if (at_forfeit()) {
        builder_->end_by_forfeit(lexer_->next());
        return {.closed = true};
      }
      if (builder_->among_tags() and skip_text_among_tags(spacing)) continue;
      Token token = read_token(spacing);
      if (token.kind == Token::Kind::tag) {
        std::vector<Token> tags = builder_->add_tag(std::move(token), spacing.blank_line);
        if (not tags.empty()) return {.closed = false, .next_games_tags = std::move(tags)};
      } else if (builder_->add(std::move(token))) {
        return {.closed = true};
      }
    }
  }

 private:
  [[nodiscard]] std::uint64_t bytes_read() const { return text_->consumed() - start_; }

  /// False if no plain word starts here.
  bool add_plain_word() {
    const Place place = text_->place();
    const std::string_view word = lexer_->next_plain();
    if (not word.empty()) builder_->add_plain(word, place);
    return not word.empty();
  }

  Token read_token(Spacing spacing) {
    const std::uint64_t before = text_->consumed();
    Token token = lexer_->next(builder_->among_tags());
    Ensures(text_->consumed() > before);  // or reading would never end
    const bool has_own_error = token.kind == Token::Kind::error or token.kind == Token::Kind::unclosed;
    if (bytes_read() > limits::game_bytes and not has_own_error)
      builder_->refuse_over_limit(token.place, "bytes", limits::game_bytes);
    if (spacing.typographic) builder_->warn(WarningKind::typography, token.place.line, token.text);
    return token;
  }

  void ignore(WarningKind warning, std::size_t length) {
    Token token = lexer_->ignore(length);
    token.warning = warning;
    builder_->add(std::move(token));
  }

  /// True if the markup ends the game, as a [/pgn] does that no move or result follows.
  bool skip_markup(std::size_t length) {
    const bool is_control = text_->peek() < ' ';
    const bool ends = not is_control and builder_->in_movetext() and not builder_->in_variation() and
                      not game_goes_on(text_->view(length, continuation_bytes), /*result_counts=*/true);
    ignore(is_control ? WarningKind::control_character : WarningKind::markup, length);
    return ends;
  }

  /// Skips a label before a tag or the moves, or prose on a tag's line or between two lines of tags. False if there is
  /// none here.
  bool skip_text_among_tags(Spacing spacing) {
    if (lexer_->at_tag(/*among_tags=*/true)) return false;
    if (std::string_view{"{;(["}.find(text_->peek()) != std::string_view::npos) return false;
    const std::string line{text_->line_at(0, sample_bytes)};
    if (starts_movetext(line, /*after_prose=*/false)) return false;
    std::size_t length = length_before_moves(line, /*after_tags=*/true);
    if (length == 0) length = length_before_tag(line);
    if (length == 0 or has_moves(line.substr(0, length))) {
      const bool above_tag = starts_like_tag(text_->view(line.size() + 1, sample_bytes), /*at_line_start=*/true);
      if (spacing.blank_line or (spacing.new_line and not above_tag) or not is_only_prose(line)) return false;
      length = line.size();
    }
    ignore(WarningKind::text_among_tags, length);
    return true;
  }

  /// After movetext, a tag starts the next game. So does a line that starts again at move 1, where that is no slip of
  /// the numbering: after a blank line or a result, or in the main line of a game without tags.
  bool at_next_game(Spacing spacing) {
    if (not builder_->in_movetext()) return false;
    if (lexer_->at_tag()) return true;
    if (not spacing.new_line or text_->peek() != '1' or builder_->game().quoted or builder_->moves_in_line() == 0)
      return false;
    const bool untagged_main_line = builder_->game().tags.empty() and not builder_->in_variation();
    const bool after_one_ply = builder_->moves_in_line() == 1;
    const bool set_apart = builder_->after_result() or (spacing.blank_line and not after_one_ply);
    return (untagged_main_line or set_apart) and starts_at_move_one(text_->line_at(0, sample_bytes), after_one_ply);
  }

  /// Most markers of a forfeit are also a move or an evaluation, which is what they mean if the game goes on.
  bool at_forfeit() {
    const char first = text_->peek();
    if (first != '0' and first != '+' and first != '-' and support::is_ascii(first)) return false;
    const std::size_t length = lexer_->peek_word().size();
    const std::string marker = support::as_utf8(text_->view(0, length));
    if (not builder_->is_forfeit(marker)) return false;
    // A result after 0-0 shows that it was castling. A result after +:- only says the same again.
    const bool result_counts = looks_like_move(marker);
    return not builder_->in_movetext() or not game_goes_on(text_->view(length, continuation_bytes), result_counts);
  }

  gsl::not_null<TextStream*> text_;
  gsl::not_null<PgnLexer*> lexer_;
  gsl::not_null<GameBuilder*> builder_;
  std::uint64_t start_;  ///< the bytes of the text before this game
};

}  // namespace

GameEnd read_game_text(TextStream& text, PgnLexer& lexer, GameBuilder& builder) {
  return GameTextReader{text, lexer, builder}.read();
}

}  // namespace chess_spec::traces::detail
