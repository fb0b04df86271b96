#include "chess_spec/traces/pgn/reader.hpp"

#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/lookahead.hpp"
#include "chess_spec/traces/pgn/detail/markup.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

using detail::GameBuilder;
using detail::only_error;
using detail::Token;
using Spacing = detail::PgnLexer::Spacing;

/// Finds where games start and end. The text between two games is read with the first, to see whether a second comes.
class PgnReader::Parser {
 public:
  Parser(std::string file, std::function<std::string_view()> read, const std::string& encoding)
      : file_{std::move(file)}, text_{std::move(read), encoding} {}

  std::optional<PgnGame> next() {
    if (finished_) return std::nullopt;
    if (games_ == 0) read_gap();
    std::optional<PgnGame> game = text_.has() or not carried_tags_.empty() or gap_.error ? read_game() : no_game();
    if (game) {
      game->file = file_;
      game->number = ++games_;
    }
    return game;
  }

 private:
  /// What stands before a game's tags.
  struct Gap {
    std::vector<Token> tokens;  ///< comments, and what is ignored
    std::size_t bytes = 0;
    std::size_t ignored = 0;
    std::optional<Place> prose;  ///< where it starts
    std::optional<SyntaxError> error;
    bool binary = false;
  };

  static constexpr std::size_t sample_bytes = 512;

  /// `ended` is the game before it, if that ended in a marker.
  void read_gap(GameBuilder* ended = nullptr) {
    for (lexer_.skip_spacing(); text_.has() and not gap_.error and not at_first_tag(); lexer_.skip_spacing()) {
      if (ended != nullptr and not gap_.prose and at_second_marker(ended->game())) {
        const Token marker = lexer_.next();
        const auto meaning = detail::meaning_of_result(marker.text);
        ended->warn(detail::WarningKind::repeated_result, marker.place.line, marker.text,
                    meaning and meaning->standard != ended->game().result);
        continue;
      }
      const std::string line{text_.line_at(0, sample_bytes)};
      gap_.binary = gap_.binary or line.find('\0') != std::string::npos;
      const std::size_t markup = gap_.binary ? 0 : detail::markup_length(line);
      if (markup == 0 and not gap_.binary and starts_game(line)) return;
      // In other kinds of file, such as JSON, braces are not comments.
      if (not gap_.prose and not gap_.binary and (line[0] == ';' or line[0] == '{') and not line.starts_with("{\"")) {
        keep_comment(lexer_.next());
        continue;
      }
      // A forum's mark or a fence announces a game, but any page has HTML.
      if (not gap_.prose and (markup == 0 or line[0] == '<' or line[0] < ' ')) gap_.prose = text_.place();
      Token ignored = lexer_.ignore(markup > 0 ? markup : label_length(line));
      if (gap_.ignored++ <= (gap_.binary ? 0 : limits::warnings)) gap_.tokens.push_back(std::move(ignored));
    }
  }

  /// Among enough binary data, something starts like a tag by chance.
  bool at_first_tag() {
    return lexer_.at_tag() and markup_here() == 0 and
           (not gap_.binary or detail::scan_tag(text_.line_at(0, sample_bytes)).has_value());
  }

  /// The same marker again, or any on the first one's line.
  bool at_second_marker(const PgnGame& game) {
    const auto meaning = detail::meaning_of_result(support::as_utf8(lexer_.peek_word()));
    return meaning and not game.result.empty() and
           (meaning->standard == game.result or text_.place().line == game.last_line);
  }

  bool is_above_tags(const std::string& line) {
    std::size_t next = line.size();
    while (next < 2 * sample_bytes and text_.has(next) and support::is_space(text_.peek(next))) ++next;
    return detail::starts_like_tag(text_.view(next, sample_bytes), true);
  }

  bool starts_game(const std::string& line) {
    return detail::starts_movetext(line, gap_.prose.has_value()) and
           not(is_above_tags(line) and detail::could_be_title(line));
  }

  /// Of the prose before a game that starts on this line. A title may name an opening's moves, but has no result.
  std::optional<std::size_t> label_length(const std::string& line) {
    const std::size_t tag = detail::length_before_tag(line);
    const std::size_t length = gap_.binary ? 0 : detail::length_before_moves(line, false);
    if (tag > 0 and (length == 0 or tag <= length)) return tag;
    if (length == 0 or detail::could_be_title(line) or (is_above_tags(line) and not detail::ends_with_result(line)))
      return std::nullopt;
    return length;
  }

  void keep_comment(Token token) {
    gap_.bytes += token.text.size();
    if (token.kind != Token::Kind::comment) {
      gap_.error = {token.place, std::move(token.text)};
    } else if (gap_.bytes > limits::game_bytes or gap_.tokens.size() >= limits::elements / 2) {
      gap_.error = {token.place, "the comments between two games are over the limit for one game"};
    } else {
      gap_.tokens.push_back(std::move(token));
    }
  }

  /// At the end of the text, there may still be something to say.
  std::optional<PgnGame> no_game() {
    finished_ = true;
    if (text_.damage()) return only_error({text_.place(), *text_.damage(), true});
    if (games_ == 0 and gap_.ignored > 0)
      return only_error({gap_.prose.value_or(Place{}), "this is not a PGN file: it has no tags and no moves", true});
    return std::nullopt;
  }

  /// Gives the game what stands in the gap up to that line.
  void take_gap(GameBuilder& builder, detail::WarningKind warning, std::int64_t last_line) {
    auto token = gap_.tokens.begin();
    for (; token != gap_.tokens.end() and token->place.line <= last_line; ++token) {
      if (token->kind == Token::Kind::ignored) token->warning = warning;
      builder.add(std::move(*token));
    }
    gap_.tokens.erase(gap_.tokens.begin(), token);
  }

  std::optional<PgnGame> read_game() {
    if (gap_.error) {
      PgnGame game = only_error(*std::exchange(gap_, {}).error);
      read_gap();
      return game;
    }
    GameBuilder builder;
    builder.game().line = carried_tags_.empty() ? text_.place().line : carried_tags_.front().place.line;
    take_gap(builder, detail::WarningKind::text_above_tags, text_.place().line);
    gap_ = {};
    for (Token& tag : std::exchange(carried_tags_, {})) builder.add_tag(std::move(tag), false);
    if (text_.peek() == '"' and builder.game().tags.empty()) builder.game().quoted = open_quote();
    const bool closed = read_tokens(builder);
    if (builder.game().result.empty() and not text_.has() and text_.damage()) {
      // The last token may be half of one.
      finished_ = true;
      builder.game().movetext.clear();
      builder.game().error = {text_.place(), *text_.damage(), true};
    } else if (closed) {
      // What stands on the game's last line belongs to it, and so does all that no game follows.
      const std::int64_t last_line = text_.place().line;
      read_gap(&builder);
      take_gap(builder, detail::WarningKind::trailing_text, text_.has() or gap_.error ? last_line : text_.place().line);
    }
    return builder.finish();
  }

  /// True if one of its tokens closed the game. Otherwise the next game has begun, or the text has ended.
  bool read_tokens(GameBuilder& builder) {
    const std::uint64_t start = text_.consumed();
    for (;;) {
      const Spacing spacing = lexer_.skip_spacing();
      if (not text_.has()) return false;
      if (const std::size_t markup = markup_here(); markup > 0) {
        const bool is_filler = text_.peek() < ' ';
        const bool ends = not is_filler and builder.in_movetext() and not builder.in_variation() and
                          not detail::goes_on(text_.view(markup, 8 * sample_bytes), true);
        ignore(builder, is_filler ? detail::WarningKind::control_character : detail::WarningKind::markup, markup);
        if (ends) return true;
        continue;
      }
      if (at_next_game(builder, spacing)) return false;
      if (not spacing.odd_space and text_.consumed() - start < limits::game_bytes and add_plain_word(builder)) continue;
      if (at_forfeit(builder)) {
        builder.end_by_forfeit(lexer_.next());
        return true;
      }
      if (builder.among_tags() and skip_text_among_tags(builder, spacing)) continue;
      Token token = read_token(builder, spacing, start);
      if (token.kind == Token::Kind::tag) {
        carried_tags_ = builder.add_tag(std::move(token), spacing.blank_line);
        if (not carried_tags_.empty()) return false;
      } else if (builder.add(std::move(token))) {
        return true;
      }
    }
  }

  bool add_plain_word(GameBuilder& builder) {
    const Place place = text_.place();
    const std::string_view word = lexer_.next_plain();
    if (not word.empty()) builder.add_plain(word, place);
    return not word.empty();
  }

  std::size_t markup_here() {
    const char c = text_.peek();
    return support::is_letter(c) or support::is_digit(c) ? 0 : detail::markup_length(text_.view(0, sample_bytes));
  }

  void ignore(GameBuilder& builder, detail::WarningKind warning, std::size_t length) {
    Token token = lexer_.ignore(length);
    token.warning = warning;
    builder.add(std::move(token));
  }

  Token read_token(GameBuilder& builder, Spacing spacing, std::uint64_t game_start) {
    const std::uint64_t before = text_.consumed();
    Token token = lexer_.next(builder.among_tags());
    Ensures(text_.consumed() > before);  // or reading would never end
    const bool says_why = token.kind == Token::Kind::error or token.kind == Token::Kind::unclosed;
    if (text_.consumed() - game_start > limits::game_bytes and not says_why)
      builder.exceed(token.place, "bytes", limits::game_bytes);
    if (spacing.odd_space) builder.warn(detail::WarningKind::typography, token.place.line, token.text);
    return token;
  }

  /// A label before a tag or the moves is no movetext. Nor is prose on a tag's line, or between two lines of tags.
  bool skip_text_among_tags(GameBuilder& builder, Spacing spacing) {
    if (lexer_.at_tag(true) or std::string_view{"{;(["}.find(text_.peek()) != std::string_view::npos) return false;
    const std::string line{text_.line_at(0, sample_bytes)};
    if (detail::starts_movetext(line, false)) return false;
    std::size_t length = detail::length_before_moves(line, true);
    if (length == 0) length = detail::length_before_tag(line);
    if (length == 0 or detail::has_moves(line.substr(0, length))) {
      const bool above_tag = detail::starts_like_tag(text_.view(line.size() + 1, sample_bytes), true);
      if (spacing.blank_line or (spacing.new_line and not above_tag) or not detail::is_only_prose(line)) return false;
      length = line.size();
    }
    ignore(builder, detail::WarningKind::text_among_tags, length);
    return true;
  }

  /// After movetext, a tag starts the next game. So does a line that starts again at move 1, where that is no slip of
  /// the numbering: after a blank line or a result, or in the main line of a game without tags.
  bool at_next_game(GameBuilder& builder, Spacing spacing) {
    if (not builder.in_movetext()) return false;
    if (lexer_.at_tag()) return true;
    if (not spacing.new_line or text_.peek() != '1' or builder.game().quoted or builder.moves_in_line() == 0)
      return false;
    const bool bare = builder.game().tags.empty() and not builder.in_variation();
    const bool after_one_ply = builder.moves_in_line() == 1;
    const bool set_apart = builder.after_result() or (spacing.blank_line and not after_one_ply);
    return (bare or set_apart) and detail::starts_at_move_one(text_.line_at(0, sample_bytes), after_one_ply);
  }

  /// Most markers of a forfeit are also a move or an evaluation, which is what they mean if the game goes on.
  bool at_forfeit(const GameBuilder& builder) {
    const char first = text_.peek();
    if (first != '0' and first != '+' and first != '-' and support::is_ascii(first)) return false;
    const std::size_t length = lexer_.peek_word().size();
    const std::string marker = support::as_utf8(text_.view(0, length));
    if (not builder.is_forfeit(marker)) return false;
    // A result after castling is the game's own. After +:- it says the same again.
    return not builder.in_movetext() or
           not detail::goes_on(text_.view(length, 8 * sample_bytes), detail::looks_like_move(marker));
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
  Gap gap_;
  std::vector<Token> carried_tags_;  ///< read before it was clear that they start the next game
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
  for (std::size_t at = 0; (at = detail::after_spaces(movetext, at)) < movetext.size();) {
    const std::string_view text = movetext.substr(at, detail::word_length(movetext.substr(at)));
    at += text.size();
    if (text.size() > limits::token_bytes)
      throw support::InputError{support::excerpt(text) + " is too long for a move"};
    const detail::Word word = detail::split_word(text);
    if (word.number > 999 and word.dots == 0) throw support::InputError{support::excerpt(text) + " is not a move"};
    if (not word.move.empty()) moves.push_back(detail::numeric_move(word.move).value_or(word.move));
  }
  return moves;
}

}  // namespace chess_spec::traces
