#include "chess_spec/traces/replay/language_letters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/foreign_letters.hpp"

namespace chess_spec::traces {
namespace {

/// Splits at the commas, or without any into single characters.
std::vector<std::string> split_letters(std::string_view text) {
  const bool commas = text.find(',') != std::string_view::npos;
  std::vector<std::string> letters;
  while (not text.empty()) {
    letters.emplace_back(text.substr(0, commas ? text.find(',') : support::character_length(text)));
    text.remove_prefix(std::min(text.size(), letters.back().size() + (commas ? 1 : 0)));
  }
  return letters;
}

bool can_start_a_move(const std::string& letter) {
  return not letter.empty() and detail::piece_letter(letter + "e4") == letter;
}

}  // namespace

PieceLetters::PieceLetters(std::string_view letters) {
  const std::vector<std::string> given = split_letters(letters);
  const bool all_differ = std::set(given.begin(), given.end()).size() == given.size();
  if (given.size() != letters_.size() or not all_differ or
      not std::all_of(given.begin(), given.end(), can_start_a_move)) {
    throw support::InputError{
        fmt::format("the piece letters {} are not five different capitals for king, queen, rook, bishop and "
                    "knight, such as KDTLS or Кр,Ф,Л,С,К",
                    support::excerpt(letters))};
  }
  std::copy(given.begin(), given.end(), letters_.begin());
}

std::optional<char> PieceLetters::english(std::string_view letter) const {
  constexpr std::string_view english_letters = "KQRBN";
  for (std::size_t i = 0; i < letters_.size(); ++i) {
    if (letters_.at(i) == letter) return english_letters[i];
  }
  return std::nullopt;
}

}  // namespace chess_spec::traces
