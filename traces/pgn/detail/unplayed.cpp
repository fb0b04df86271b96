#include "chess_spec/traces/pgn/detail/unplayed.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/recovery/words.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

enum class Shape : std::uint8_t {
  move,
  like_move,  ///< a move that prose has too, as 1858 and "de" are, or a mistyped one
  prose,
  sign,
};

/// Whether the word has a file and a digit, as e40, d4nf6 and NF3 do, or starts with a move in digits.
bool may_be_mistyped_move(std::string_view word) {
  constexpr std::size_t longest = 16;
  if (word.size() > longest or word.find('/') != std::string_view::npos) return false;
  for (std::size_t at = 1; at < word.size(); ++at) {
    // B20 is the code of an opening.
    const bool is_capital_file = word[at - 1] >= 'A' and word[at - 1] <= 'H' and at + 1 == word.size();
    if (support::is_digit(word[at]) and (is_capital_file or (word[at - 1] >= 'a' and word[at - 1] <= 'h'))) return true;
  }
  if (not numeric_move(word.substr(0, 4))) return false;
  // No piece moves as most years and ratings would have it.
  const int files = std::abs(word[0] - word[2]);
  const int ranks = std::abs(word[1] - word[3]);
  return files == ranks or files * ranks == 0 or files * ranks == 2;
}

Shape shape_of(std::string_view word) {
  if (is_null_move(word)) return Shape::sign;
  const bool has_rank = word.find_first_of("12345678") != std::string_view::npos;
  if (looks_like_move(word)) return has_rank or word.starts_with("O-O") ? Shape::move : Shape::like_move;
  if (short_capture(word)) return has_rank ? Shape::move : Shape::like_move;
  if (may_be_mistyped_move(word)) return Shape::like_move;
  const bool has_letter = std::any_of(word.begin(), word.end(), support::is_letter);
  return has_letter or not support::is_ascii(word[0]) ? Shape::prose : Shape::sign;
}

/// The words of a text, whatever brackets and quotes they stand in.
std::vector<Word> words_in(std::string_view text) {
  // The value in class="e4" is no word of its own.
  std::string plain = support::replaced(without_typography(text), "=\"", "=");
  const auto parts_words = [](char c) { return std::string_view{"{}()[]<>;*`\""}.find(c) != std::string_view::npos; };
  std::replace_if(plain.begin(), plain.end(), parts_words, ' ');
  std::vector<Word> words;
  for (std::size_t at = after_spaces(plain, 0); at < plain.size();) {
    const std::string_view word = word_at(std::string_view{plain}.substr(at, limits::token_bytes));
    words.push_back(split_word(support::as_utf8(word)));
    at = after_spaces(plain, at + word.size());
  }
  return words;
}

struct Contents {
  std::vector<std::string> moves;
  std::size_t prose_words = 0;
  bool starts_with_move = false;
  std::optional<int> first_ply = std::nullopt;  ///< by the number that stands before the first move
};

/// A word that is only like a move counts after a move number or another such word, and in a text without prose.
Contents contents_of(std::string_view text) {
  Contents contents;
  std::vector<std::string> lone;
  bool in_movetext = false;
  for (Word& word : words_in(text)) {
    if (word.number and contents.moves.empty()) contents.first_ply = 2 * *word.number + (word.dots > 1 ? 1 : 0);
    if (word.number and word.dots > 0) in_movetext = true;
    if (word.number > highest_undotted_number and word.dots == 0) word.move.insert(0, std::to_string(*word.number));
    const Shape shape = word.move.empty() ? Shape::sign : shape_of(word.move);
    if (shape == Shape::sign) continue;
    if (shape == Shape::prose) {
      ++contents.prose_words;
    } else {
      (shape == Shape::move or in_movetext ? contents.moves : lone).push_back(word.move);
      if (contents.prose_words == 0) contents.starts_with_move = true;
    }
    in_movetext = shape != Shape::prose;
  }
  if (contents.prose_words == 0) contents.moves.insert(contents.moves.begin(), lone.begin(), lone.end());
  return contents;
}

/// Whether a comment that stands before this ply reads as the rest of the game. Analysis has prose around its moves, or
/// starts from an earlier ply.
bool reads_as_rest_of_game(std::string_view text, int ply) {
  const Contents contents = contents_of(text);
  if (contents.moves.empty()) return false;
  if (ends_with_result(text)) return true;
  return contents.first_ply.value_or(ply) >= ply and
         (contents.starts_with_move or contents.moves.size() > contents.prose_words);
}

/// The part of a comment that would lie outside it if a ( or [ without a partner was meant as {, or a ) or ] as }.
std::string_view beyond_odd_brackets(std::string_view text) {
  std::vector<std::size_t> open;
  std::optional<std::size_t> start;
  std::size_t word_start = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (support::is_space(text[at])) word_start = at + 1;
    if (text[at] == '(' or text[at] == '[') open.push_back(at);
    if (text[at] != ')' and text[at] != ']') continue;
    // What ends a label such as "a)" or "b2)", or a smiley, needs no partner.
    const bool ends_label = at - word_start <= 2;
    if (open.empty() and not ends_label and not start) start = at + 1;
    if (not open.empty()) open.pop_back();
  }
  if (not start and open.empty()) return {};
  return text.substr(0, open.empty() ? text.size() : open.back()).substr(start.value_or(0));
}

/// Judges a comment or other text that stands before `ply`. The next number in the main line is `skipped` plies ahead
/// of the count, if there is one. Where it is due, a comment has lost no move; where it is ahead, any text may have.
void judge(PgnGame& game, const Token& token, int ply, std::optional<int> skipped) {
  const std::string_view text = token.text;
  if (token.warning != WarningKind::swallowed_moves) {
    const std::string complaint = complaint_about(text, token.warning);
    if (not(skipped > 0) or holds_move(text))
      return warn_of_unplayed(game, token.warning, token.place, text, complaint);
    return add_warning(game, token.warning, token.place, complaint + ", and the move numbers skip after it", true);
  }
  const bool has_inner_brace = token.kind == Token::Kind::comment and text.find('{') != std::string_view::npos;
  bool has_swallowed = false;
  if (skipped > 0 or token.kind == Token::Kind::set_aside) {
    has_swallowed = holds_move(text);
  } else if (skipped != 0 and has_inner_brace) {
    // Either a } was forgotten before the last {, or braces were taken to nest where the standard ends the comment.
    has_swallowed = holds_move(text.find('}') == std::string_view::npos ? text.substr(0, text.rfind('{')) : text);
  } else if (skipped != 0) {
    has_swallowed = reads_as_rest_of_game(token.kind == Token::Kind::comment ? beyond_odd_brackets(text) : text, ply);
  }
  if (has_swallowed) warn_of_unplayed(game, token.warning, token.place, text, complaint_about(text, token.warning));
}

/// Whether a move comes before any number or bracket.
bool starts_with_move(std::span<const Token> tokens) {
  using enum Token::Kind;
  for (const Token& token : tokens) {
    if (token.kind == move or token.number or token.kind == open or token.kind == close) return token.kind == move;
  }
  return false;
}

}  // namespace

bool holds_move(std::string_view text) { return not contents_of(text).moves.empty(); }

void warn_of_unplayed(PgnGame& game, WarningKind kind, Place place, std::string_view text, std::string message) {
  const std::vector<std::string> moves = contents_of(text).moves;
  if (not moves.empty()) message.append(", so ").append(support::excerpt(moves.front())).append(" is not played");
  add_warning(game, kind, place, std::move(message), /*doubtful=*/not moves.empty());
}

void check_unplayed(PgnGame& game, std::span<const Token> tokens) {
  using enum Token::Kind;
  std::vector<int> plies{2};  // the next ply of the main line and of each open variation, as in move_numbers.hpp
  bool is_counted = game.tag("FEN") == nullptr;       // a game from a set-up position may start at any number
  std::vector<std::pair<const Token*, int>> waiting;  // each text since the last number, and the ply after it
  const auto judge_waiting = [&](std::optional<int> skipped) {
    for (const auto& [text, ply] : waiting) judge(game, *text, ply, skipped);
    waiting.clear();
  };
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind == comment or token.kind == line_comment or token.kind == escape or token.kind == set_aside)
      waiting.emplace_back(&token, plies.back());
    if (token.kind == open) plies.push_back(plies.back() - 1);
    if (token.kind == close) plies.pop_back();
    if (token.kind == move) ++plies.back();
    if (not token.number) continue;
    const int written = *token.number;
    const bool is_due = written == plies.back() / 2 or written == (plies.back() + 1) / 2;
    if (starts_with_move(tokens.subspan(i + 1)) and (is_due or token.dots > 0 or written <= highest_undotted_number)) {
      // A number with one dot may be Black's.
      const int ply = 2 * written + (token.dots > 1 or plies.back() == 2 * written + 1 ? 1 : 0);
      if (plies.size() == 1) judge_waiting(is_counted ? std::optional{ply - plies.back()} : std::nullopt);
      plies.back() = ply;
      is_counted = true;
    } else if (not is_due and (is_counted or token.dots == 0)) {
      // The number that is due often stands before a result, but any other may be a mistyped move.
      const std::string text = std::to_string(written).append(std::min<std::size_t>(token.dots, 3), '.');
      add_warning(game, WarningKind::stray_number, token.place, complaint_about(text, WarningKind::stray_number));
    }
  }
  judge_waiting(std::nullopt);
}

}  // namespace chess_spec::traces::detail
