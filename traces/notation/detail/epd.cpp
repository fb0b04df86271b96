#include "chess_spec/traces/notation/detail/epd.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

bool ends_epd_word(std::string_view text, std::size_t at) {
  return at >= text.size() or text[at] == ';' or support::is_space(text[at]);
}

/// The length of the string that starts the text, with its quotes. Its escapes are \" and \\ (PGN 7).
std::size_t epd_string_length(std::string_view text) {
  std::size_t at = 1;
  while (at < text.size() and text[at] != '"') at += text[at] == '\\' ? 2U : 1U;
  if (at < text.size() and ends_epd_word(text, at + 1)) return at + 1;
  // Its writer knew no escapes, as in "C:\games\". Then the first quote that ends a word closes it.
  for (at = 1; at < text.size(); ++at) {
    if (text[at] == '"' and ends_epd_word(text, at + 1)) return at + 1;
  }
  if (text.find(';') >= text.size() - 1) return text.size();
  throw support::InputError{"a string has no closing quote, so what follows its semicolon may be text or operations"};
}

/// The length of the string, semicolon or word that starts the text.
std::size_t epd_word_length(std::string_view text) {
  if (text[0] == ';') return 1;
  if (text[0] == '"') return epd_string_length(text);
  std::size_t length = 1;
  const auto opens_string = [&] { return text[length] == '"' and is_standard_opcode(text.substr(0, length)); };
  while (not ends_epd_word(text, length) and not opens_string()) ++length;
  return length;
}

std::vector<std::string> epd_words(std::string_view record) {
  const std::string plain = support::replaced(std::string{record}, "\u00a0", " ");
  std::vector<std::string> words;
  std::string_view rest = support::trimmed(plain);
  while (not rest.empty()) {
    words.emplace_back(rest.substr(0, epd_word_length(rest)));
    rest = support::trimmed(rest.substr(words.back().size()));
  }
  return words;
}

bool has_semicolon(const std::vector<std::string>& words) { return std::ranges::count(words, ";") > 0; }

/// Whether this word is an opcode that is known by sight. A count tells the depth d4 from the move.
bool is_known_opcode(const std::vector<std::string>& words, std::size_t i) {
  const bool number_follows = i + 1 < words.size() and support::number_in(words[i + 1]);
  return is_standard_opcode(words[i]) or (depth_in_opcode(words[i]) and number_follows);
}

bool is_field(const std::vector<std::string>& words, std::size_t i, bool semicolons_are_used) {
  constexpr std::size_t last_epd_field = 3;
  if (words[i] == ";") return false;
  if (i < last_epd_field) return true;
  // The en passant field may be left out. The square c6 is an opcode too.
  if (i == last_epd_field) return not is_standard_opcode(words[i]) or square_named(words[i]);
  // In a record without any semicolon, an unknown word is more likely a mistyped clock than an opcode.
  return semicolons_are_used ? not support::is_letter(words[i][0]) : not is_known_opcode(words, i);
}

bool takes_one_number(std::string_view opcode) {
  return opcode == "hmvc" or opcode == "fmvn" or depth_in_opcode(opcode);
}

/// An operation runs to its semicolon (PGN 16.2.4). Where that has been left out after the operation's one number, or
/// in the whole record, it runs to the next known opcode.
std::vector<EpdOperation> operations_from(const std::vector<std::string>& words, std::size_t first) {
  const bool semicolons_are_used = has_semicolon(words);
  std::vector<EpdOperation> operations;
  const auto may_have_ended = [&](const EpdOperation& last) {
    return not last.operands.empty() and (not semicolons_are_used or takes_one_number(last.opcode));
  };
  for (std::size_t i = first; i < words.size(); ++i) {
    if (words[i] == ";") continue;
    if (i == first or words[i - 1] == ";" or (may_have_ended(operations.back()) and is_known_opcode(words, i))) {
      operations.push_back({words[i]});
    } else {
      operations.back().operands.push_back(words[i]);
    }
  }
  return operations;
}

}  // namespace

std::optional<std::uint64_t> EpdOperation::number() const {
  if (operands.size() != 1) return nil;
  return support::number_in(std::string_view{operands[0]}.substr(operands[0].starts_with('+') ? 1 : 0));
}

std::string EpdOperation::quoted() const {
  std::string text = opcode;
  for (const std::string& operand : operands) text += ' ' + operand;
  return support::excerpt(text);
}

EpdRecord read_epd_record(std::string_view text) {
  const std::vector<std::string> words = epd_words(text);
  const bool semicolons_are_used = has_semicolon(words);
  std::vector<std::string> fields;
  for (std::size_t i = 0; i < words.size() and is_field(words, i, semicolons_are_used); ++i) fields.push_back(words[i]);
  return {fields, operations_from(words, fields.size())};
}

std::vector<EpdOperation> read_epd_operations(std::string_view text) { return operations_from(epd_words(text), 0); }

bool is_standard_opcode(std::string_view word) {
  static const std::vector<std::string> opcodes = support::words_of(
      "acd acn acs am bm ce dm draw_accept draw_claim draw_offer draw_reject eco fmvn hmvc id nic noop pm pv rc resign "
      "sm sv tcgs tcri tcsi");
  const bool is_numbered = word.size() == 2 and (word[0] == 'c' or word[0] == 'v') and support::is_digit(word[1]);
  return is_numbered or std::ranges::count(opcodes, word) > 0;
}

std::optional<std::uint64_t> depth_in_opcode(std::string_view word) {
  if (not word.starts_with('D') and not word.starts_with('d')) return nil;
  return support::number_in(word.substr(1));
}

}  // namespace chess_spec::traces::detail
