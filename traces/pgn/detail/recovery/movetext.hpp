#pragma once

// Turns the words and brackets of movetext into tokens that the grammar has a place for, and warns of the rest.

#include <gsl/pointers>

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/recovery/words.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

class Movetext {
 public:
  explicit Movetext(Draft& draft) : draft_{&draft} {}

  /// Takes a number, a move, a NAG, a bracket of a variation or a result.
  void add(Token&& token);
  /// Takes a word that word_at() has found, in UTF-8.
  void add_word(std::string_view text, Place place);
  /// Takes a } that closes nothing. Prose right before it was meant as a comment, and becomes one.
  void add_stray_brace(Place place);

  [[nodiscard]] bool has_begun() const { return last_.has_value(); }
  [[nodiscard]] bool in_variation() const { return moves_.size() > 1; }
  /// How many moves the main line, or the variation that is being read, has so far.
  [[nodiscard]] std::size_t moves_in_line() const { return moves_.back(); }
  /// Whether the last token was a result, which does not end a game inside a variation.
  [[nodiscard]] bool after_result() const { return last_ == Token::Kind::result; }

 private:
  char take_lone_letter(Word& word, std::string_view text, Place place);

  gsl::not_null<Draft*> draft_;
  std::vector<std::size_t> moves_{0};  ///< counted for the main line, and for each variation that is still open
  std::optional<Token::Kind> last_;
  int last_number_ = 0;
};

}  // namespace chess_spec::traces::detail
