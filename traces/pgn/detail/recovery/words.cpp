#include "chess_spec/traces/pgn/detail/recovery/words.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/move_shapes.hpp"
#include "chess_spec/traces/pgn/detail/recovery/word_ends.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Longer signs come before their endings.
constexpr std::array<Sign, 33> evaluation_signs{
    {{"+--", "$20"}, {"--+", "$21"}, {"+/-", "$16"}, {"-/+", "$17"}, {"+/=", "$14"}, {"=/+", "$15"}, {"=/∞", "$44"},
     {"=/~", "$44"}, {"+-", "$18"},  {"-+", "$19"},  {"+=", "$14"},  {"=+", "$15"},  {"±", "$16"},   {"∓", "$17"},
     {"⩲", "$14"},   {"⩱", "$15"},   {"∞", "$13"},   {"~", "$13"},   {"=", "$10"},   {"□", "$7"},    {"⨀", "$22"},
     {"↑", "$36"},   {"→", "$40"},   {"⇆", "$132"},  {"⟳", "$32"},   {"∆", "$140"},  {"Δ", "$140"},  {"⌓", "$142"},
     {"‼", "$3"},    {"⁇", "$4"},    {"⁉", "$5"},    {"⁈", "$6"},    {"TN", "$146"}}};

/// False if the text does not end so.
bool take_suffix(std::string& text, std::string_view suffix) {
  if (not text.ends_with(suffix)) return false;
  text.resize(text.size() - suffix.size());
  return true;
}

// Each of the following takes one part off `word.move`, and notes it in the word.

/// False if the move ends in none of these signs.
template <std::size_t N>
bool take_sign(Word& word, const std::array<Sign, N>& signs) {
  for (const Sign& sign : signs) {
    if (not take_suffix(word.move, sign.text)) continue;
    word.nags.emplace(word.nags.begin(), sign.nag);
    return true;
  }
  return false;
}

/// A forfeit is not taken: its marker could be a move or an evaluation, so the reader decides.
void take_result(Word& word) {
  std::string_view text = word.move;
  if (std::none_of(text.begin(), text.end(), [](char c) { return c == '-' or c == '/' or c == ':' or c == '*'; }))
    return;
  const bool full_stop = text.ends_with('.');
  if (full_stop) text.remove_suffix(1);
  // A result may be stuck to a sign or a dot before it.
  for (const std::size_t start : {std::size_t{0}, text.find_last_of("+#!?.") + 1}) {
    const auto meaning = meaning_of_result(text.substr(start));
    if (not meaning or meaning->forfeit) continue;
    if (meaning->penalty) word.penalty = text.substr(start);
    if (text.substr(start) != meaning->standard) word.warnings.push_back(warning_for_form_of(*meaning));
    if (full_stop) word.warnings.push_back(WarningKind::punctuation);
    word.result = meaning->standard;
    word.move.resize(start);
    return;
  }
}

void take_number(Word& word) {
  constexpr std::uint64_t highest = highest_move_number;
  const std::string_view text = word.move;
  std::size_t digits = 0;
  while (digits < text.size() and support::is_digit(text[digits])) ++digits;
  const std::size_t end = std::max(number_length(text), digits);
  if (end == 0 or numeric_move(text)) return;
  // Castling with zeros and the null move 0000 start with a digit too.
  if (end == digits and (text.starts_with('0') or (end < text.size() and not support::is_letter(text[end])))) return;
  if (digits > 0)
    word.number = static_cast<int>(std::min(support::number_in(text.substr(0, digits)).value_or(highest), highest));
  word.dots = end - digits;
  word.move_column = end;
  word.move.erase(0, end);
}

void take_signs(Word& word) {
  while (not word.move.empty() and not support::is_digit(word.move.back()) and not is_null_move(word.move)) {
    if (take_sign(word, move_signs)) continue;
    if (take_sign(word, evaluation_signs)) {
      word.warnings.push_back(WarningKind::evaluation_sign);
    } else if (not word.move.ends_with("e.p.") and take_suffix(word.move, ".")) {
      word.warnings.push_back(WarningKind::punctuation);
    } else {
      break;
    }
  }
}

void take_en_passant_mark(Word& word) {
  const std::size_t end = word.move.find_last_not_of("+#") + 1;
  if (end == 0 or support::is_digit(word.move[end - 1])) return;
  std::string move = word.move.substr(0, end);
  const bool had_mark = take_suffix(move, "e.p.") or take_suffix(move, "e.p") or take_suffix(move, "ep");
  if (not had_mark) return;
  // A word such as "keep" has no mark.
  if (not move.empty() and not support::is_digit(move.back()) and not move.ends_with('+') and not move.ends_with('#'))
    return;
  word.warnings.push_back(WarningKind::en_passant_mark);
  word.move = move.empty() ? "" : move + word.move.substr(end);
}

/// Makes ## and +# a single #. A ++ is left to read_move().
void take_doubled_sign(Word& word) {
  const std::size_t first = word.move.find_last_not_of("+#") + 1;
  if (first == 0 or word.move.size() - first < 2 or word.move.find('#', first) == std::string::npos) return;
  word.move.resize(first);
  word.move += '#';
  word.warnings.push_back(WarningKind::check_sign);
}

bool is_prose(std::string_view text) {
  return not text.empty() and std::none_of(text.begin(), text.end(), support::is_digit) and not reads_as_move(text);
}

}  // namespace

Word split_word(std::string_view text) {
  Word word;
  word.move = without_typography(text);
  if (word.move != text) word.warnings.push_back(WarningKind::typography);
  const bool comma = take_suffix(word.move, ",");
  take_result(word);
  const std::size_t spaces = std::erase_if(word.move, support::is_space);
  if (spaces > 0) word.warnings.push_back(WarningKind::split_move);
  take_number(word);
  // An ellipsis has become three dots, but took one column.
  if (word.dots >= 3 and text.substr(0, word.move_column + 1).find("…") != std::string_view::npos)
    word.move_column -= 2;
  if (not word.move.empty() and (comma or not is_plain_move(word.move))) {
    Word prose = word;  // prose keeps its own punctuation
    take_signs(word);
    take_en_passant_mark(word);
    take_doubled_sign(word);
    if (comma) prose.move += ',';
    if (word.move != prose.move and is_prose(word.move)) return prose;
  }
  if (comma) word.warnings.push_back(WarningKind::punctuation);
  return word;
}

}  // namespace chess_spec::traces::detail
