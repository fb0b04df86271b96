#include "chess_spec/traces/pgn/detail/words.hpp"

#include <algorithm>
#include <array>

#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces::detail {
namespace {

struct Sign {
  std::string_view text;
  std::string_view nag;
};

/// Longer signs come before their endings.
constexpr std::array<Sign, 6> move_signs{
    {{"!!", "$3"}, {"??", "$4"}, {"!?", "$5"}, {"?!", "$6"}, {"!", "$1"}, {"?", "$2"}}};
constexpr std::array<Sign, 33> evaluation_signs{
    {{"+--", "$20"}, {"--+", "$21"}, {"+/-", "$16"}, {"-/+", "$17"}, {"+/=", "$14"}, {"=/+", "$15"}, {"=/∞", "$44"},
     {"=/~", "$44"}, {"+-", "$18"},  {"-+", "$19"},  {"+=", "$14"},  {"=+", "$15"},  {"±", "$16"},   {"∓", "$17"},
     {"⩲", "$14"},   {"⩱", "$15"},   {"∞", "$13"},   {"~", "$13"},   {"=", "$10"},   {"□", "$7"},    {"⨀", "$22"},
     {"↑", "$36"},   {"→", "$40"},   {"⇆", "$132"},  {"⟳", "$32"},   {"∆", "$140"},  {"Δ", "$140"},  {"⌓", "$142"},
     {"‼", "$3"},    {"⁇", "$4"},    {"⁉", "$5"},    {"⁈", "$6"},    {"TN", "$146"}}};

bool take_suffix(std::string& text, std::string_view suffix) {
  if (not text.ends_with(suffix)) return false;
  text.resize(text.size() - suffix.size());
  return true;
}

template <std::size_t N>
bool take_sign(Word& word, const std::array<Sign, N>& signs) {
  return std::any_of(signs.begin(), signs.end(), [&](const Sign& sign) {
    if (not take_suffix(word.move, sign.text)) return false;
    word.nags.emplace(word.nags.begin(), sign.nag);
    return true;
  });
}

void undo_typography(Word& word) {
  if (std::all_of(word.move.begin(), word.move.end(), [](char c) { return (c & 0x80) == 0; })) return;
  std::string plain = support::replaced(support::replaced(word.move, "…", "..."), "½", "1/2");
  for (const std::string_view dash : {"‐", "‑", "‒", "–", "—", "―", "−"}) plain = support::replaced(plain, dash, "-");
  if (plain != word.move) word.departures.emplace_back("typography");
  word.move = plain;
}

void take_result(Word& word) {
  if (word.move == "1/2" or word.move == "0.5-0.5" or word.move == "1:0" or word.move == "0:1") {
    word.departures.emplace_back("result-form");
    word.move = word.move.size() == 3 and word.move[1] == ':' ? support::replaced(word.move, ":", "-") : "1/2-1/2";
  }
  for (const std::string_view result : {"1-0", "0-1", "1/2-1/2"}) {
    if (not word.move.ends_with(result)) continue;
    const std::string_view before = std::string_view{word.move}.substr(0, word.move.size() - result.size());
    if (not before.empty() and before.find_last_of("+#!?.") != before.size() - 1) return;
    word.result = result;
    word.move.resize(before.size());
    return;
  }
}

void take_number(Word& word) {
  const std::string& text = word.move;
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  const std::size_t end = std::min(text.find_first_not_of('.', digits), text.size());
  // Castling with zeros and the null move 0000 start with a digit too.
  if (end == digits and (text.starts_with('0') or (end < text.size() and not support::is_letter(text[end])))) return;
  word.numbered = digits > 0;
  word.move_column = end;
  word.move.erase(0, end);
}

void take_annotations(Word& word) {
  if (word.move == "N") word.move = "TN";
  // Most words are a bare move, which ends in a rank.
  while (not word.move.empty() and not support::is_digit(word.move.back()) and not is_null_move(word.move)) {
    if (take_sign(word, move_signs)) continue;
    if (not take_sign(word, evaluation_signs)) break;
    word.departures.emplace_back("evaluation-sign");
  }
  const std::size_t end = word.move.find_last_not_of("+#") + 1;
  if (end == 0 or support::is_digit(word.move[end - 1])) return;
  std::string move = word.move.substr(0, end);
  if (not take_suffix(move, "e.p.") and not take_suffix(move, "e.p") and not take_suffix(move, "ep")) return;
  if (not move.empty() and not support::is_digit(move.back()) and not move.ends_with('+') and not move.ends_with('#'))
    return;
  word.departures.emplace_back("en-passant-mark");
  word.move = move.empty() ? "" : move + word.move.substr(end);
}

std::size_t after_spaces(std::string_view text, std::size_t offset) {
  while (offset < text.size()) {
    const std::size_t length = support::is_space(text[offset]) ? 1 : odd_space_length(text.substr(offset));
    if (length == 0) break;
    offset += length;
  }
  return offset;
}

std::size_t after_name(std::string_view text, std::size_t offset) {
  const auto in_name = [](char c) {
    return support::is_letter(c) or support::is_digit(c) or
           std::string_view{"_+#=:-"}.find(c) != std::string_view::npos;
  };
  while (offset < text.size() and in_name(text[offset])) ++offset;
  return offset;
}

std::size_t quote_length(std::string_view text, bool curly) {
  if (text.starts_with('"')) return 1;
  return curly and (text.starts_with("“") or text.starts_with("”") or text.starts_with("„")) ? 3 : 0;
}

/// The value runs to the first quote that a ] follows. With `escapes` off, a backslash is a character like any other.
std::optional<ScannedTag> scan_value(std::string_view text, std::size_t offset, ScannedTag scanned, bool escapes) {
  const bool curly = not scanned.departure.empty();
  while (offset < text.size() and text[offset] != '\n') {
    const std::string_view rest = text.substr(offset);
    if (escapes and (rest.starts_with("\\\"") or rest.starts_with("\\\\"))) {
      ++offset;
    } else if (const std::size_t quote = quote_length(rest, curly); quote > 0) {
      scanned.length = after_spaces(text, offset + quote) + 1;
      if (text.substr(scanned.length - 1).starts_with(']')) return scanned;
      if (not curly) scanned.departure = "tag-quotes";
    }
    scanned.tag.value += text[offset++];
  }
  return std::nullopt;
}

}  // namespace

Word split_word(std::string_view text) {
  Word word;
  word.move = text;
  undo_typography(word);
  take_result(word);
  take_number(word);
  if (text.substr(0, word.move_column + 1).find("…") != std::string_view::npos) word.move_column -= 2;
  take_annotations(word);
  return word;
}

std::size_t odd_space_length(std::string_view text) {
  if (text.empty() or (text[0] & 0x80) == 0) return 0;
  if (text.starts_with("\u00a0") or text.starts_with("\u0085") or text.starts_with("\u00ad")) return 2;
  const std::string_view first = text.substr(0, 3);
  const bool is_one = (first >= "\u2000" and first <= "\u200b") or first == "\u2028" or first == "\u2029" or
                      first == "\u202f" or first == "\u205f" or first == "\u3000" or first == "\ufeff";
  return is_one ? 3 : 0;
}

bool starts_like_tag(std::string_view text) {
  if (not text.starts_with('[')) return false;
  const std::size_t name = after_spaces(text, 1);
  const std::size_t end = after_name(text, name);
  if (end == name) return false;
  if (quote_length(text.substr(after_spaces(text, end)), true) > 0) return true;
  constexpr std::array<std::string_view, 8> roster{"Event", "Site", "Date", "Round", "White", "Black", "Result", "FEN"};
  return std::find(roster.begin(), roster.end(), text.substr(name, end - name)) != roster.end();
}

std::optional<ScannedTag> scan_tag(std::string_view text) {
  const std::size_t name = after_spaces(text, 1);
  const std::size_t end = after_name(text, name);
  const std::size_t value = after_spaces(text, end);
  const std::size_t quote = quote_length(text.substr(value), true);
  if (not text.starts_with('[') or end == name or quote == 0) return std::nullopt;
  ScannedTag start{{std::string{text.substr(name, end - name)}, ""}, 0, quote > 1 ? "typography" : ""};
  if (auto scanned = scan_value(text, value + quote, start, true)) return scanned;
  // A path such as "C:\games\" has swallowed its closing quote.
  auto literal = scan_value(text, value + quote, start, false);
  if (literal) literal->departure = "tag-quotes";
  return literal;
}

bool starts_movetext(std::string_view line, bool after_prose) {
  std::string spaced;
  for (std::size_t i = 0; i < line.size();) {
    const std::size_t odd = odd_space_length(line.substr(i));
    const bool breaks = std::string_view{"{(;$*"}.find(line[i]) != std::string_view::npos;
    if (odd > 0 or breaks or line[i] == '"') spaced += ' ';
    if (odd == 0 and line[i] != '"') spaced += line[i];
    i += std::max<std::size_t>(odd, 1);
  }
  bool numbered = false;
  int moves = 0;
  const auto words = support::words_of(spaced);
  for (const std::string& text : words) {
    const Word word = split_word(text);
    numbered = numbered or word.numbered;
    if (not word.result.empty() or text == "*") return moves > 0 or words.size() == 1 or words[1][0] == '{';
    if (word.move.empty()) continue;
    if (std::string_view{"{(;$"}.find(text[0]) != std::string_view::npos)
      return moves > 0 or (numbered and text[0] == '{');
    if (not looks_like_move(word.move) or (not numbered and is_null_move(word.move))) return false;
    if (++moves == (after_prose ? 3 : 2) or numbered) return true;
  }
  // A move or "1." with nothing else on its line.
  return not after_prose and (moves > 0 or (words.size() == 1 and words[0] == "1."));
}

bool ends_with_result(std::string_view text) {
  text = support::trimmed(text);
  return text.ends_with('*') or text.ends_with("1-0") or text.ends_with("0-1") or text.ends_with("1/2-1/2");
}

}  // namespace chess_spec::traces::detail
