#pragma once

// Builds a PgnGame from its tokens, warns of what is outside the standard, and keeps the game within the limits.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// After an error the builder keeps no more movetext, but still tells where the game ends.
class GameBuilder {
 public:
  GameBuilder();

  /// Takes any token but a tag. True if the game ends with it.
  bool add(Token token);
  /// A quick add() for the words that PgnLexer::next_plain() gives. None of them ends a game.
  void add_plain(std::string_view text, Place place);
  /// If the tag shows that another game has begun, gives that game's tags so far. Otherwise gives none.
  std::vector<Token> add_tag(Token token, bool after_blank_line);

  /// Whether the word is the marker of a forfeit that the Result tag agrees with.
  [[nodiscard]] bool is_forfeit(std::string_view word) const;
  void end_by_forfeit(const Token& marker);

  /// Adds a warning that quotes `text`, with the complaint from the table of warnings. `doubtful` is as for
  /// is_finding().
  void warn(WarningKind kind, std::int64_t line, std::string_view text, bool doubtful = false);
  /// Gives the game the error that it has more than `limit` of `what`, and drops its movetext.
  void refuse_over_limit(Place place, std::string_view what, std::size_t limit);
  /// Gives the game away, so this is the last call.
  PgnGame finish();

  [[nodiscard]] PgnGame& game() { return game_; }
  /// Whether there has been more than tags and comments.
  [[nodiscard]] bool in_movetext() const { return in_movetext_; }
  [[nodiscard]] bool among_tags() const { return not in_movetext_ and not game_.tags.empty(); }
  [[nodiscard]] bool in_variation() const { return lines_.size() > 1; }
  /// How many moves the main line, or the variation that is being read, has so far.
  [[nodiscard]] std::size_t moves_in_line() const { return lines_.back().moves; }
  /// Whether the last token was a result, which does not end a game inside a variation.
  [[nodiscard]] bool after_result() const { return after_result_; }

 private:
  /// The main line, or a variation that is still open.
  struct Line {
    Place opening;                 ///< where a variation's ( stands
    std::size_t plies_before = 0;  ///< how many plies of the game lead to the line's first move
    std::size_t moves = 0;
    int last_number = 1;         ///< the last move number that was written
    int moves_since_number = 0;  ///< counts the move with that number, and those after it
  };

  void fail(Place place, std::string message);
  void warn_if_garbled(const Token& token, std::string_view text);

  std::vector<Token> take_tags_from(std::size_t first);
  void check_tag_limits(const std::string& name, const Token& token);
  void repeat_tag(const Tag& first, const Token& second);

  [[nodiscard]] bool is_due(int number) const;
  void add_number(int number, std::int64_t line);
  void drop_number();

  bool add_word(std::string_view text, Place place);
  bool take_novelty_sign(Word& word, std::string_view text, Place place);
  void add_move(std::string_view text, Place place, bool after_lone_n = false);
  bool add_result(std::string_view result, Place place);
  bool add_stray(const Token& token);
  void add_stray_brace(Place place);
  void open_variation(Place place);
  void close_variation(Place place);
  void add_element(Element&& element);
  void check_result_tag();

  PgnGame game_;
  std::unordered_map<std::string, std::size_t> tag_index_;  ///< where the tag of each name is in `game_.tags`
  std::size_t tag_block_ = 0;  ///< where the first tag after the last blank line is in `game_.tags`
  std::size_t tag_bytes_ = 0;
  std::vector<Line> lines_{1};  ///< the main line first, and the innermost variation last
  std::optional<int> number_;   ///< a move number that has been read, while its move has not
  std::size_t dots_ = 0;        ///< how many dots have followed that number
  std::int64_t number_line_ = 0;
  bool in_movetext_ = false;
  bool after_result_ = false;
  bool over_limit_ = false;
  bool warned_of_encoding_ = false;
};

}  // namespace chess_spec::traces::detail
