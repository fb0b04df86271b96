#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// Gathers one game's tokens, and keeps it within the limits. After an error it only looks for the game's end.
class GameBuilder {
 public:
  /// Takes any token but a tag or the end. True once that was the result.
  bool add(Token token);
  /// If the tag shows that another game has begun, gives that game's tags so far.
  std::vector<Tag> add_tag(Token token, bool after_blank_line);
  void warn(std::string_view code, std::int64_t line, std::string_view text);
  void fail(Place place, std::string message);
  void exceed(Place place, std::string_view what, std::size_t limit);
  PgnGame finish();

  [[nodiscard]] PgnGame& game() { return game_; }
  /// Whether there has been more than tags and comments.
  [[nodiscard]] bool in_movetext() const { return in_movetext_; }

 private:
  bool add_word(const Token& token);
  void add_element(Element element);

  PgnGame game_;
  std::unordered_map<std::string, std::size_t> tag_index_;
  std::size_t tag_block_ = 0;  ///< the first tag after the last blank line
  std::size_t tag_bytes_ = 0;
  std::vector<Place> open_variations_;
  std::size_t plies_ = 0;
  bool has_move_ = false;  ///< in the innermost line, so that a variation has something to replace
  bool in_movetext_ = false;
  bool over_limit_ = false;
};

}  // namespace chess_spec::traces::detail
