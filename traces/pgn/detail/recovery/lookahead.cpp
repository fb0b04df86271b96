#include "chess_spec/traces/pgn/detail/recovery/lookahead.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/recovery/markup.hpp"
#include "chess_spec/traces/pgn/detail/recovery/tags.hpp"
#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/recovery/words.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/unplayed.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Takes the next word off the text; "" at its end. Each of {(;$* is a word, and a quote, a ) or markup is as good as a
/// space.
std::string take_word(std::string_view& text) {
  while (not text.empty()) {
    const std::size_t gap = text[0] == '"' or text[0] == ')' ? 1 : space_length(text) + markup_length(text);
    if (gap == 0) break;
    text.remove_prefix(gap);
  }
  const std::size_t length = text.find_first_of("{(;$") == 0 ? 1 : word_at(text).size();
  std::string word = support::as_utf8(text.substr(0, length));
  text.remove_prefix(length);
  return word;
}

/// The first few moves of a text, and what comes after them.
struct FirstMoves {
  enum class Next : std::uint8_t { nothing, more_moves, result, brace_comment, annotation, prose };

  std::optional<int> number;  ///< the one before the first move
  bool for_black = false;     ///< more than one dot stands before the first move
  int moves = 0;
  std::string first_move;
  Next next = Next::nothing;
  std::string_view rest;  ///< the text after the word that `next` describes
};

FirstMoves first_moves_of(std::string_view text) {
  using enum FirstMoves::Next;
  constexpr int enough_moves = 3;
  FirstMoves start;
  while (start.next == nothing) {
    const std::string raw = take_word(text);
    if (raw.empty()) break;
    const Word word = split_word(raw);
    if (start.moves == 0 and not start.number) start.number = word.number;
    if (start.moves == 0 and word.dots > 1) start.for_black = true;
    if (not word.result.empty()) {
      start.next = result;
    } else if (raw == "{") {
      start.next = brace_comment;
    } else if (raw == "(" or raw == ";" or raw == "$") {
      start.next = annotation;
    } else if (reads_as_move(word.move) and (start.number or not is_null_move(word.move))) {
      if (start.moves == 0) start.first_move = word.move;
      if (++start.moves == enough_moves) start.next = more_moves;
    } else if (not word.move.empty()) {
      start.next = prose;
    }
  }
  start.rest = support::trimmed(text);
  return start;
}

std::string_view after_comments(std::string_view text) {
  for (text = support::trimmed(text); text.starts_with('{') or text.starts_with(';'); text = support::trimmed(text)) {
    const std::size_t end = text.find(text[0] == '{' ? '}' : '\n');
    if (end == std::string_view::npos) break;
    text.remove_prefix(end + 1);
  }
  return text;
}

/// Whether a label could end at this offset of a line: between two words, or before a 1. that follows a colon.
bool is_between_words(std::string_view line, std::size_t at) {
  const char before = line[at - 1];
  return support::is_space(before) or before == ']' or before == '>' or before == '`' or
         (before == ':' and line.substr(at).starts_with("1."));
}

}  // namespace

bool starts_movetext(std::string_view line, bool after_prose) {
  using enum FirstMoves::Next;
  const FirstMoves start = first_moves_of(line);
  // "1. e4 for beginners" is a title, and 1858 or "de" alone is no move.
  if (start.moves == 1 and start.next == prose and first_moves_of(start.rest).next == prose and
      not ends_with_result(line))
    return false;
  const bool has_move = start.moves > 0 and (start.number or start.next == result or looks_like_move(start.first_move));
  if ((has_move and start.number) or start.moves >= (after_prose ? 3 : 2)) return true;
  // Fewer moves need support from what follows them.
  switch (start.next) {
    case result: return has_move or (not start.number and (start.rest.empty() or start.rest[0] == '{'));
    case brace_comment: return has_move or start.number.has_value();
    case annotation: return has_move;
    case nothing: return not after_prose and (has_move or support::trimmed(line) == "1.");
    // A mistyped first move starts a game too, so that it is refused by name.
    default:
      return start.number == 1 and line.starts_with("1.") and
             holds_move(line.substr(0, line.size() - start.rest.size()));
  }
}

bool starts_at_move_one(std::string_view line, bool after_one_ply) {
  const FirstMoves start = first_moves_of(line);
  if (start.number != 1 or start.for_black or start.moves == 0) return false;
  // White's first move ends on the third or fourth rank, and Black's does not.
  return not after_one_ply or start.first_move.find_last_of("34") == start.first_move.find_last_of("12345678");
}

bool game_goes_on(std::string_view text, bool result_counts) {
  using enum FirstMoves::Next;
  text = after_comments(text);
  if (starts_at_move_one(text, /*after_one_ply=*/false)) return false;
  const FirstMoves start = first_moves_of(text);
  return start.moves > 0 or start.next == annotation or start.next == brace_comment or
         (start.next == result and result_counts);
}

bool is_only_prose(std::string_view line) {
  return first_moves_of(line).next == FirstMoves::Next::prose and line.find_first_of("[{") == std::string_view::npos and
         not holds_move(line) and not ends_with_result(line);
}

std::size_t length_before_tag(std::string_view line) {
  for (std::size_t at = line.find('[', 1); at != std::string_view::npos; at = line.find('[', at + 1)) {
    if (line.substr(at).starts_with("[Event \"") or is_whole_tag(line.substr(at))) return at;
  }
  return 0;
}

std::size_t label_length(std::string_view line, bool after_tags) {
  std::size_t length = length_before_tag(line);
  for (std::size_t at = 1; at < (length > 0 ? length : line.size()) and line[at - 1] != '{'; ++at) {
    // The moves start after a mark that ends a label, or else at a number that starts with 1.
    const std::string_view label = support::trimmed(line.substr(0, at));
    const bool marked = not label.empty() and std::string_view{":]>`"}.find(label.back()) != std::string_view::npos;
    if (not is_between_words(line, at) or (not marked and line[at] != '1')) continue;
    const FirstMoves start = first_moves_of(line.substr(at));
    if (start.moves == 0 or start.next == FirstMoves::Next::prose) continue;
    // Without a number, it takes one more move to be sure, and the line must not have begun with one.
    if (not start.number and support::is_digit(line[0])) continue;
    const bool is_convincing = start.moves > (start.number ? 1 : 2) or start.next == FirstMoves::Next::result;
    const bool from_start = start.number.value_or(1) == 1 and (is_convincing or (marked and start.number));
    if (from_start or (marked and after_tags)) length = at;
  }
  // Moves before the label's end would be missing from the game.
  return holds_move(line.substr(0, length)) and line[length] != '[' ? 0 : length;
}

}  // namespace chess_spec::traces::detail
