#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/recovery/words.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Says of each byte whether it ends a word.
constexpr auto word_enders = [] {
  using namespace std::string_view_literals;
  std::array<bool, 256> ends{};
  for (const char c : "{}()[];$*\"`<\0\x1a\x1b \t\n\v\f\r"sv) ends.at(static_cast<unsigned char>(c)) = true;
  return ends;
}();

bool is_one_of(char c, std::string_view letters) { return letters.find(c) != std::string_view::npos; }

/// Whether the text is a result other than a forfeit, perhaps with a full stop or a comma after it.
bool is_played_result(std::string_view text) {
  if (text.ends_with('.') or text.ends_with(',')) text.remove_suffix(1);
  const auto meaning = meaning_of_result(support::as_utf8(text));
  return meaning and not meaning->forfeit;
}

/// The length of a result that commas or spaces break into parts, as in "0,5-0,5" and "1 - 0"; or 0.
std::size_t broken_result_length(std::string_view text) {
  constexpr int most_parts = 5;  // as in "0,5 - 0,5"
  if (text[0] != '0' and text[0] != '1' and support::is_ascii(text[0])) return 0;
  std::size_t end = unbroken_length(text);
  for (int parts = 1; parts < most_parts and end < text.size(); ++parts) {
    const std::size_t next = text[end] == ' ' ? end + 1 : end;
    if ((next == end and text[end - 1] != ',') or next == text.size() or support::is_letter(text[next])) break;
    end = next + unbroken_length(text.substr(next));
    const bool decimal_follows = text[end - 1] == ',' and end < text.size() and support::is_digit(text[end]);
    if (not decimal_follows and is_played_result(text.substr(0, end))) return end;
  }
  return 0;
}

/// Whether a result, a move number or a move starts the text, which follows the character `before`. A move in small
/// letters counts only after a sign, since it could be the rest of the word before.
bool starts_another_word(std::string_view text, char before) {
  if (not support::is_letter(text[0]))
    return is_played_result(text) or (text[0] != '0' and support::is_digit(text[0]) and number_length(text) > 0);
  if (not support::is_upper(text[0]) and not is_one_of(before, "+#!?")) return false;
  constexpr std::size_t longest_plain_move = 6;  // as Qh4xe1 is
  for (std::size_t length = 2; length <= longest_plain_move; ++length) {
    if (is_plain_move(text.substr(0, length))) return true;
  }
  return false;
}

/// As unbroken_length(), but a move ends where a number, a result or another move is joined to it: "e52.Nf3".
std::size_t length_to_joined_word(std::string_view text) {
  constexpr std::size_t longest_move = 12;
  const std::string_view word = text.substr(0, unbroken_length(text));
  const auto is_move = [](std::string_view part) { return reads_as_move(split_word(support::as_utf8(part)).move); };
  const std::size_t start = number_length(word);
  for (std::size_t end = std::min(word.size() - 1, start + longest_move); end >= start + 2; --end) {
    if (starts_another_word(word.substr(end), word[end - 1]) and is_move(word.substr(0, end)))
      return is_move(word) ? word.size() : end;
  }
  return word.size();
}

/// Whether the words are parts of one move: "N f3", "N x", "Qh5 +", "e8 =Q".
bool belong_together(std::string_view first, std::string_view second) {
  if (not is_one_of(second[0], "+#=abcdefghx12345678") or number_length(second) > 0) return false;
  const std::string head = split_word(support::as_utf8(first)).move;
  const std::string tail = split_word(support::as_utf8(second)).move;
  if (head.empty() or tail.empty()) return false;
  if (is_one_of(tail[0], "+#=")) return reads_as_move(head + tail) and reads_as_move(head);
  constexpr std::size_t longest_head = 4;  // as Qh4x is
  // Alone, a small letter is more likely a word. A P could be a pawn, a Dutch knight or a slip.
  const bool is_lone_file = head.size() == 1 and is_one_of(head[0], "abcdefgh");
  if (head.size() > longest_head or head == "P" or (is_lone_file and tail[0] != 'x')) return false;
  // The square after a lone x is still to come, so any square stands in for it.
  return looks_like_move(head + (tail == "x" ? "xe4" : tail)) and not reads_as_move(head);
}

}  // namespace

std::size_t number_length(std::string_view text) {
  std::size_t digits = 0;
  while (digits < text.size() and support::is_digit(text[digits])) ++digits;
  std::size_t end = digits;
  while (end < text.size() and text[end] == '.') ++end;
  return end == digits ? 0 : end;
}

std::size_t standard_length(std::string_view text) {
  constexpr std::size_t longest_number = 8;  // so that its digits fit an int
  const std::size_t start = number_length(text);
  std::size_t end = start;
  while (end < text.size() and text[end] != ' ' and text[end] != '\n' and text[end] != ')') ++end;
  std::string_view move = text.substr(start, end - start);
  while (move.size() > 2 and (move.back() == '!' or move.back() == '?')) move.remove_suffix(1);
  if (start > longest_number or (end > start and not is_plain_move(move))) return 0;
  // A sign such as the + of "Qh5 +" could belong to the move, so the next word must start otherwise.
  const std::size_t next = after_spaces(text, end);
  return next < text.size() and not is_one_of(text[next], "+#=") ? end : 0;
}

std::size_t unbroken_length(std::string_view text) {
  std::size_t end = support::character_length(text);
  while (end < text.size() and text[end - 1] != ',') {
    const std::string_view rest = text.substr(end);
    // The brackets of a8(Q) do not end the word.
    const bool promotion = rest.size() > 2 and rest[0] == '(' and support::is_upper(rest[1]) and rest[2] == ')';
    if (not promotion and (word_enders[static_cast<unsigned char>(rest[0])] or space_length(rest) > 0)) break;
    end += promotion ? 3 : support::character_length(rest);
  }
  return end;
}

std::string_view word_at(std::string_view text) {
  if (text.empty() or text[0] == '*') return text.substr(0, 1);
  constexpr std::size_t longest_joined = 200;  // which is within the limit of a token
  constexpr int most_parts = 4;                // as in "e x d5 +"
  if (const std::size_t result = broken_result_length(text); result > 0) return text.substr(0, result);
  if (const std::string_view word = text.substr(0, unbroken_length(text)); is_result(word)) return word;
  std::size_t end = length_to_joined_word(text);
  for (int parts = 1; parts < most_parts; ++parts) {
    const std::size_t next = after_spaces(text, end);
    if (next == end or next == text.size()) break;
    const std::string_view second = text.substr(next, length_to_joined_word(text.substr(next)));
    if (next + second.size() > longest_joined or not belong_together(text.substr(0, end), second)) break;
    end = next + second.size();
  }
  return text.substr(0, end);
}

}  // namespace chess_spec::traces::detail
