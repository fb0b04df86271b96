#include "chess_spec/traces/notation/detail/epd.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::size_t epd_fields = 4;
constexpr std::size_t halfmove_clock_field = 4;
constexpr std::size_t move_number_field = 5;

/// In a record without any semicolon, only the usual opcodes count. Another word is more likely a mistyped clock.
bool is_opcode(const std::string& word, bool has_semicolon) {
  return support::is_letter(word[0]) and (has_semicolon or in_elems(word, support::words_of("am bm fmvn hmvc id")));
}

/// Sets the clock or the move number. If the other is missing, it gets the value that it has at the start of a game.
void set_count(std::vector<std::string>& fields, std::size_t field, const std::string& value) {
  if (fields.size() == halfmove_clock_field) fields.emplace_back("0");
  if (fields.size() == move_number_field) fields.emplace_back("1");
  fields[field] = value;
}

}  // namespace

std::vector<std::string> fen_fields(std::string_view text) {
  const auto words = support::words_of(support::replaced(without_strings(text), ";", " ; "));
  const bool has_semicolon = text.find(';') != std::string_view::npos;
  std::vector<std::string> fields;
  for (const std::string& word : words) {
    if (word == ";" or (fields.size() >= epd_fields and is_opcode(word, has_semicolon))) break;
    fields.push_back(word);
  }
  if (fields.size() < epd_fields) return fields;
  for (std::size_t i = fields.size(); i + 1 < words.size(); ++i) {
    if (words[i] == "hmvc") set_count(fields, halfmove_clock_field, words[i + 1]);
    if (words[i] == "fmvn") set_count(fields, move_number_field, words[i + 1]);
  }
  return fields;
}

std::string without_strings(std::string_view text) {
  std::string rest;
  bool in_string = false;
  for (const char c : text) {
    if (c == '"') in_string = not in_string;
    if (c == '"' or not in_string) rest += c;
  }
  return rest;
}

}  // namespace chess_spec::traces::detail
