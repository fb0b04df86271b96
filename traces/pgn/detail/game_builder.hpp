#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// Gathers one game's tokens, and keeps it within the limits. After an error it only looks for the game's end.
class GameBuilder {
 public:
  GameBuilder();

  /// Takes any token but a tag. True if the game ends with it.
  bool add(Token token);
  /// The same, quickly, for what PgnLexer::next_plain() gives.
  void add_plain(std::string_view text, Place place);
  /// If the tag shows that another game has begun, gives that game's tags so far.
  std::vector<Token> add_tag(Token token, bool after_blank_line);
  /// Whether the word is the marker of a forfeit that the Result tag agrees with.
  [[nodiscard]] bool is_forfeit(std::string_view word) const;
  void end_by_forfeit(const Token& marker);
  void warn(WarningKind kind, std::int64_t line, std::string_view text, bool doubtful = false);
  void exceed(Place place, std::string_view what, std::size_t limit);
  PgnGame finish();

  [[nodiscard]] PgnGame& game() { return game_; }
  /// Whether there has been more than tags and comments.
  [[nodiscard]] bool in_movetext() const { return in_movetext_; }
  [[nodiscard]] bool among_tags() const { return not in_movetext_ and not game_.tags.empty(); }
  [[nodiscard]] bool in_variation() const { return lines_.size() > 1; }
  /// Of the main line or the variation that is being read.
  [[nodiscard]] std::size_t moves_in_line() const { return lines_.back().moves; }
  /// Whether the last token was a result, which does not end a game inside a variation.
  [[nodiscard]] bool after_result() const { return after_result_; }

 private:
  /// The main line or an open variation.
  struct Line {
    Place opening;
    std::size_t plies_before = 0;
    std::size_t moves = 0;
    int number = 1;  ///< the last that was written
    int since = 0;   ///< moves from that one on
  };

  void fail(Place place, std::string message);
  void warn_if_garbled(const Token& token, std::string_view text);
  void repeat_tag(const Tag& first, const Token& second);
  bool add_word(std::string_view text, Place place);
  [[nodiscard]] bool is_due(int number) const;
  void add_number(int number, std::int64_t line);
  void drop_number();
  void add_move(std::string_view text, Place place, bool after_lone_n = false);
  bool add_result(std::string_view result, Place place);
  bool add_stray(Token token);
  void add_stray_brace(Place place);
  void open_variation(Place place);
  void close_variation(Place place);
  void add_element(Element&& element);

  PgnGame game_;
  std::unordered_map<std::string, std::size_t> tag_index_;
  std::size_t tag_block_ = 0;  ///< the first tag after the last blank line
  std::size_t tag_bytes_ = 0;
  std::vector<Line> lines_{1};
  std::optional<int> number_;  ///< that waits for its move
  std::size_t dots_ = 0;
  std::int64_t number_line_ = 0;
  bool in_movetext_ = false;
  bool after_result_ = false;
  bool over_limit_ = false;
  bool warned_of_encoding_ = false;
};

}  // namespace chess_spec::traces::detail
