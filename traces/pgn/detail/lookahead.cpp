#include "chess_spec/traces/pgn/detail/lookahead.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/input_file.hpp"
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
  return support::as_utf8(std::exchange(text, text.substr(length)).substr(0, length));
}

/// The first few moves of a text, and what comes after them.
struct Opening {
  enum class Next : std::uint8_t { nothing, more_moves, result, brace_comment, annotation, prose };

  std::optional<int> number;  ///< the first move number
  bool for_black = false;
  int moves = 0;
  bool has_numbered_move = false;
  std::string first_move;
  Next next = Next::nothing;
  std::string_view rest;  ///< after the word that `next` names
};

Opening opening_of(std::string_view text) {
  using enum Opening::Next;
  Opening opening;
  std::size_t dots = 0;
  for (std::string raw; opening.next == nothing and not(raw = take_word(text)).empty();) {
    const Word word = split_word(raw);
    if (not opening.number) opening.number = word.number;
    if (opening.moves == 0) dots += word.dots;
    if (not word.result.empty()) {
      opening.next = result;
    } else if (raw == "{") {
      opening.next = brace_comment;
    } else if (raw == "(" or raw == ";" or raw == "$") {
      opening.next = annotation;
    } else if (word.move.empty()) {
      continue;
    } else if (opening.number ? not reads_as_move(word.move)
                              : not looks_like_move(word.move) or is_null_move(word.move)) {
      opening.next = prose;
    } else {
      if (++opening.moves == 1) opening.first_move = word.move;
      if (opening.moves == 3) opening.next = more_moves;
      opening.has_numbered_move = opening.number.has_value();
    }
  }
  opening.for_black = dots > 1;
  opening.rest = support::trimmed(text);
  return opening;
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
  using enum Opening::Next;
  const Opening opening = opening_of(line);
  if (opening.has_numbered_move or opening.moves >= (after_prose ? 3 : 2)) return true;
  // Fewer moves need support from what follows them.
  const bool has_move = opening.moves > 0;
  switch (opening.next) {
    case result: return has_move or (not opening.number and (opening.rest.empty() or opening.rest[0] == '{'));
    case brace_comment: return has_move or opening.number.has_value();
    case annotation: return has_move;
    case nothing: return not after_prose and (has_move or support::trimmed(line) == "1.");
    default: return false;
  }
}

bool could_be_title(std::string_view line) {
  std::string last;
  for (std::string raw; not(raw = take_word(line)).empty(); last = raw) {
    if (not split_word(raw).result.empty()) return false;
  }
  return last.size() > 3 and std::all_of(last.begin(), last.end(), support::is_letter);
}

bool starts_at_move_one(std::string_view line, bool after_one_ply) {
  if (not line.starts_with('1') or (line.size() > 1 and support::is_digit(line[1]))) return false;
  const Opening opening = opening_of(line);
  if (opening.number != 1 or opening.for_black or opening.moves == 0) return false;
  // White's first move ends on the third or fourth rank, and Black's does not.
  return not after_one_ply or opening.first_move.find_first_of("34") != std::string::npos;
}

bool goes_on(std::string_view text, bool with_result) {
  text = after_comments(text);
  if (starts_at_move_one(text, false)) return false;
  const Opening opening = opening_of(text);
  if (opening.moves > 0 or opening.next == Opening::Next::annotation or opening.next == Opening::Next::brace_comment)
    return true;
  return opening.next == Opening::Next::result and with_result;
}

std::size_t length_before_tag(std::string_view line) {
  for (std::size_t at = 0; (at = line.find('[', at + 1)) != std::string_view::npos;) {
    if (line.substr(at).starts_with("[Event \"") or scan_tag(line.substr(at))) return at;
  }
  return 0;
}

std::size_t length_before_moves(std::string_view line, bool after_tags) {
  const std::string_view signs = ":]>`";
  for (std::size_t at = 1; at < line.size() and line[at - 1] != '{'; ++at) {
    const std::string_view label = support::trimmed(line.substr(0, at));
    const bool marked = not label.empty() and signs.find(label.back()) != std::string_view::npos;
    if (not marked and (line[at] != '1' or support::is_digit(line[at - 1]))) continue;
    const Opening opening = opening_of(line.substr(at));
    if (opening.moves == 0 or opening.next == Opening::Next::prose) continue;
    const bool is_long = opening.moves > (opening.number ? 1 : 2) or opening.next == Opening::Next::result;
    const bool from_start = opening.number.value_or(1) == 1 and (is_long or (marked and opening.number));
    if (from_start or (marked and after_tags)) return has_moves(label) ? 0 : at;
  }
  return 0;
}

bool is_only_prose(std::string_view line) {
  return opening_of(line).next == Opening::Next::prose and line.find_first_of("[{") == std::string_view::npos and
         not has_moves(line) and not ends_with_result(line);
}

bool has_moves(std::string_view text, int least) {
  for (std::string raw; not(raw = take_word(text)).empty();) {
    const Word word = split_word(raw);
    if (not is_null_move(word.move) and looks_like_move(word.move) and --least == 0) return true;
  }
  return false;
}

}  // namespace chess_spec::traces::detail
