#include "chess_spec/traces/pgn/reader.hpp"

#include <algorithm>

#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"

namespace chess_spec::traces {

using detail::GameBuilder;
using detail::Token;

/// Finds where games start and end. The text between two games is read with the first, to see whether a second comes.
class PgnReader::Parser {
 public:
  Parser(std::string file, std::function<std::string_view()> read) : file_{std::move(file)}, text_{std::move(read)} {}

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
    std::vector<Token> comments;
    std::size_t bytes = 0;
    std::optional<SyntaxError> prose;  ///< its first line
    std::optional<SyntaxError> error;
    bool binary = false;
  };

  static constexpr std::size_t sample_bytes = 512;

  void read_gap() {
    for (lexer_.skip_spacing(); text_.has() and not gap_.error and not at_first_tag(); lexer_.skip_spacing()) {
      const std::string line{text_.line_at(0, sample_bytes)};
      gap_.binary = gap_.binary or line.find('\0') != std::string::npos;
      if (not gap_.binary and starts_game(line)) return;
      // In other kinds of file, such as JSON, braces are not comments.
      if (not gap_.prose and not gap_.binary and (line[0] == ';' or line[0] == '{') and not line.starts_with("{\"")) {
        keep_comment(lexer_.next());
      } else {
        if (not gap_.prose) gap_.prose = {text_.place(), support::excerpt(line)};
        skip_prose(line);
      }
    }
  }

  /// Among enough binary data, something starts like a tag by chance.
  bool at_first_tag() {
    return lexer_.at_tag() and (not gap_.binary or detail::scan_tag(text_.line_at(0, sample_bytes)).has_value());
  }

  bool starts_game(const std::string& line) {
    if (not detail::starts_movetext(line, gap_.prose.has_value())) return false;
    // "1. e4 for beginners" right above tags is a title.
    std::size_t next = line.size();
    while (next < 2 * sample_bytes and text_.has(next) and support::is_space(text_.peek(next))) ++next;
    const auto words = support::words_of(line);
    const bool ends_in_word =
        words.back().size() > 3 and std::all_of(words.back().begin(), words.back().end(), support::is_letter);
    return not(ends_in_word and detail::starts_like_tag(text_.view(next, sample_bytes)));
  }

  /// To the end of the line, or to a tag on it.
  void skip_prose(std::string_view line) {
    const std::size_t tag = line.find("[Event \"", 1);
    if (tag == std::string_view::npos) return text_.skip_line();
    text_.skip(tag);
  }

  void keep_comment(Token token) {
    gap_.bytes += token.text.size();
    if (token.kind == Token::Kind::error) {
      gap_.error = {token.place, std::move(token.text)};
    } else if (gap_.bytes > limits::game_bytes or gap_.comments.size() >= limits::elements / 2) {
      gap_.error = {token.place, "the comments between two games are over the limit for one game"};
    } else {
      gap_.comments.push_back(std::move(token));
    }
  }

  static PgnGame only_error(SyntaxError error) {
    PgnGame game;
    game.line = game.last_line = error.place.line;
    game.error = std::move(error);
    return game;
  }

  /// At the end of the text, there may still be something to say.
  std::optional<PgnGame> no_game() {
    finished_ = true;
    if (text_.damage()) return only_error({text_.place(), *text_.damage()});
    if (games_ == 0 and gap_.prose)
      return only_error({gap_.prose->place, "this is not a PGN file: it has no tags and no moves"});
    return std::nullopt;
  }

  void take_gap(GameBuilder& builder, const char* prose_code) {
    for (Token& comment : gap_.comments) builder.add(std::move(comment));
    if (gap_.prose)
      builder.game().warn(prose_code, gap_.prose->place.line,
                          "text outside any game is ignored: " + gap_.prose->message);
    gap_ = {};
  }

  std::optional<PgnGame> read_game() {
    if (gap_.error) {
      PgnGame game = only_error(*std::exchange(gap_, {}).error);
      read_gap();
      return game;
    }
    GameBuilder builder;
    builder.game().line = carried_tags_.empty() ? text_.place().line : carried_tags_.front().place.line;
    take_gap(builder, "text-above-tags");
    for (Tag& tag : std::exchange(carried_tags_, {})) {
      builder.add_tag({Token::Kind::tag, tag.place, std::move(tag.name), std::move(tag.value)}, false);
    }
    const bool complete = read_tokens(builder);
    if (not complete and not text_.has() and text_.damage()) {
      // The last token may be half of one.
      finished_ = true;
      builder.game().movetext.clear();
      builder.game().error = {text_.place(), *text_.damage()};
    } else if (complete) {
      read_trailing_text(builder);
    }
    return builder.finish();
  }

  /// True if the game ended with its marker.
  bool read_tokens(GameBuilder& builder) {
    const std::uint64_t start = text_.consumed();
    if (text_.peek() == '"' and builder.game().tags.empty()) builder.game().quoted = open_quote();
    for (;;) {
      const auto spacing = lexer_.skip_spacing();
      if (not text_.has() or (builder.in_movetext() and lexer_.at_tag())) return false;
      const bool next_game_follows = text_.peek() == '{';
      Token token = lexer_.next();
      if (text_.consumed() - start > limits::game_bytes and token.kind != Token::Kind::error)
        builder.exceed(token.place, "bytes", limits::game_bytes);
      if (spacing.odd_space) builder.warn("typography", token.place.line, token.text);
      if (token.kind == Token::Kind::quote and builder.game().quoted) return true;
      // An unclosed comment has been skipped as far as the next game.
      const bool unclosed = next_game_follows and token.kind == Token::Kind::error and text_.peek() == '\n';
      if (token.kind == Token::Kind::tag) {
        carried_tags_ = builder.add_tag(std::move(token), spacing.blank_line);
        if (not carried_tags_.empty()) return false;
      } else if ((builder.add(std::move(token)) and not builder.game().quoted) or unclosed) {
        return text_.has() or not unclosed;
      }
    }
  }

  /// Skips the opening quote, and gives the text up to the closing one.
  std::string open_quote() {
    text_.skip(1);
    std::size_t end = 0;
    while (end < limits::game_bytes and text_.has(end) and text_.peek(end) != '"') ++end;
    return std::string{text_.view(0, end)};
  }

  /// Comments on the marker's line belong to this game, and so does all that no game follows.
  void read_trailing_text(GameBuilder& builder) {
    const std::int64_t marker_line = builder.game().last_line;
    read_gap();
    if (not text_.has() and not gap_.error) return take_gap(builder, "trailing-text");
    auto& comments = gap_.comments;
    const auto later = std::find_if(comments.begin(), comments.end(),
                                    [&](const Token& token) { return token.place.line > marker_line; });
    std::for_each(comments.begin(), later, [&](Token& token) { builder.add(std::move(token)); });
    comments.erase(comments.begin(), later);
  }

  std::string file_;
  detail::TextStream text_;
  detail::PgnLexer lexer_{text_};
  Gap gap_;
  std::vector<Tag> carried_tags_;  ///< read before it was clear that they start the next game
  std::int64_t games_ = 0;
  bool finished_ = false;
};

PgnReader::PgnReader(std::string file, std::function<std::string_view()> read)
    : parser_{std::make_unique<Parser>(std::move(file), std::move(read))} {}

PgnReader::~PgnReader() = default;

std::optional<PgnGame> PgnReader::next() { return parser_->next(); }

std::vector<PgnGame> read_pgn(std::string_view bytes, const std::string& file) {
  PgnReader reader{file, [&] { return std::exchange(bytes, {}); }};
  std::vector<PgnGame> games;
  while (auto game = reader.next()) games.push_back(std::move(*game));
  return games;
}

std::vector<std::string> moves_in(std::string_view movetext) {
  std::vector<std::string> moves;
  for (const std::string& text : support::words_of(movetext)) {
    if (text.size() > limits::token_bytes) throw InputError{support::excerpt(text) + " is too long for a move"};
    std::string move = detail::split_word(text).move;
    if (not move.empty()) moves.push_back(std::move(move));
  }
  return moves;
}

}  // namespace chess_spec::traces
