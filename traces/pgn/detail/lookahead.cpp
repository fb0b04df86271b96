#include "chess_spec/traces/pgn/detail/lookahead.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/pgn/detail/markup.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/detail/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/words.hpp"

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
  if (text.empty()) return "";
  const std::size_t length = std::string_view{"{(;$*"}.find(text[0]) == std::string_view::npos ? word_length(text) : 1;
  std::string word = support::as_utf8(text.substr(0, length));
  text.remove_prefix(length);
  return word;
}

/// The first few moves of a text, and what comes after them.
struct FirstMoves {
  enum class Next : std::uint8_t { nothing, more_moves, result, brace_comment, annotation, prose };

  std::optional<int> number;  ///< the first move number
  bool for_black = false;     ///< more than one dot stands before the first move
  int moves = 0;
  bool has_numbered_move = false;
  std::string first_move;
  Next next = Next::nothing;
  std::string_view rest;  ///< the text after the word that `next` describes
};

/// A move number before it is evidence enough for the forms of a move that look like prose.
bool counts_as_move(const std::string& word, bool after_number) {
  return after_number ? reads_as_move(word) : looks_like_move(word) and not is_null_move(word);
}

FirstMoves first_moves_of(std::string_view text) {
  using enum FirstMoves::Next;
  constexpr int enough_moves = 3;
  FirstMoves start;
  std::size_t dots = 0;
  while (start.next == nothing) {
    const std::string raw = take_word(text);
    if (raw.empty()) break;
    const Word word = split_word(raw);
    if (not start.number) start.number = word.number;
    if (start.moves == 0) dots += word.dots;
    if (not word.result.empty()) {
      start.next = result;
    } else if (raw == "{") {
      start.next = brace_comment;
    } else if (raw == "(" or raw == ";" or raw == "$") {
      start.next = annotation;
    } else if (word.move.empty()) {
      continue;
    } else if (counts_as_move(word.move, start.number.has_value())) {
      if (start.moves == 0) start.first_move = word.move;
      ++start.moves;
      if (start.moves == enough_moves) start.next = more_moves;
      start.has_numbered_move = start.number.has_value();
    } else {
      start.next = prose;
    }
  }
  start.for_black = dots > 1;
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

}  // namespace

bool starts_movetext(std::string_view line, bool after_prose) {
  using enum FirstMoves::Next;
  const FirstMoves start = first_moves_of(line);
  if (start.has_numbered_move or start.moves >= (after_prose ? 3 : 2)) return true;
  // Fewer moves need support from what follows them.
  const bool has_move = start.moves > 0;
  switch (start.next) {
    case result: return has_move or (not start.number and (start.rest.empty() or start.rest[0] == '{'));
    case brace_comment: return has_move or start.number.has_value();
    case annotation: return has_move;
    case nothing: return not after_prose and (has_move or support::trimmed(line) == "1.");
    default: return false;
  }
}

bool could_be_title(std::string_view line) {
  std::string last;
  for (std::string raw = take_word(line); not raw.empty(); raw = take_word(line)) {
    if (not split_word(raw).result.empty()) return false;
    last = raw;
  }
  // A shorter word could be a move or a sign.
  return last.size() > 3 and std::all_of(last.begin(), last.end(), support::is_letter);
}

bool starts_at_move_one(std::string_view line, bool after_one_ply) {
  if (not line.starts_with('1') or (line.size() > 1 and support::is_digit(line[1]))) return false;
  const FirstMoves start = first_moves_of(line);
  if (start.number != 1 or start.for_black or start.moves == 0) return false;
  // White's first move ends on the third or fourth rank, and Black's does not.
  return not after_one_ply or start.first_move.find_first_of("34") != std::string::npos;
}

bool game_goes_on(std::string_view text, bool result_counts) {
  text = after_comments(text);
  if (starts_at_move_one(text, /*after_one_ply=*/false)) return false;
  const FirstMoves start = first_moves_of(text);
  if (start.moves > 0 or start.next == FirstMoves::Next::annotation or start.next == FirstMoves::Next::brace_comment)
    return true;
  return start.next == FirstMoves::Next::result and result_counts;
}

std::size_t length_before_tag(std::string_view line) {
  for (std::size_t at = line.find('[', 1); at != std::string_view::npos; at = line.find('[', at + 1)) {
    if (line.substr(at).starts_with("[Event \"") or scan_tag(line.substr(at))) return at;
  }
  return 0;
}

std::size_t length_before_moves(std::string_view line, bool after_tags) {
  constexpr std::string_view label_ends = ":]>`";
  for (std::size_t at = 1; at < line.size() and line[at - 1] != '{'; ++at) {
    const std::string_view label = support::trimmed(line.substr(0, at));
    const bool marked = not label.empty() and label_ends.find(label.back()) != std::string_view::npos;
    // The moves start after a mark that ends a label, or else at a number that starts with 1.
    if (not marked and (line[at] != '1' or support::is_digit(line[at - 1]))) continue;
    const FirstMoves start = first_moves_of(line.substr(at));
    if (start.moves == 0 or start.next == FirstMoves::Next::prose) continue;
    // Without a number, it takes one more move to be sure.
    const bool is_convincing = start.moves > (start.number ? 1 : 2) or start.next == FirstMoves::Next::result;
    const bool from_start = start.number.value_or(1) == 1 and (is_convincing or (marked and start.number));
    if (from_start or (marked and after_tags)) return has_moves(label) ? 0 : at;
  }
  return 0;
}

bool is_only_prose(std::string_view line) {
  return first_moves_of(line).next == FirstMoves::Next::prose and line.find_first_of("[{") == std::string_view::npos and
         not has_moves(line) and not ends_with_result(line);
}

bool has_moves(std::string_view text, int least) {
  int moves = 0;
  for (std::string raw = take_word(text); not raw.empty(); raw = take_word(text)) {
    if (counts_as_move(split_word(raw).move, /*after_number=*/false)) ++moves;
    if (moves == least) return true;
  }
  return false;
}

}  // namespace chess_spec::traces::detail
