#include "chess_spec/traces/replay/piece_letters.hpp"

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

PieceLetters::PieceLetters(std::string_view letters) {
  const bool commas = letters.find(',') != std::string_view::npos;
  std::vector<std::string> given;
  for (std::string_view rest = letters; not rest.empty();) {
    given.emplace_back(rest.substr(0, commas ? rest.find(',') : support::character_length(rest)));
    rest.remove_prefix(std::min(rest.size(), given.back().size() + (commas ? 1 : 0)));
  }
  const auto can_start_a_move = [](const std::string& letter) {
    return not letter.empty() and detail::piece_letter(letter + "e4") == letter;
  };
  if (given.size() != letters_.size() or std::set(given.begin(), given.end()).size() != given.size() or
      not std::all_of(given.begin(), given.end(), can_start_a_move)) {
    throw support::InputError{
        fmt::format("the piece letters {} are not five different capitals for king, queen, rook, bishop and "
                    "knight, such as KDTLS or Кр,Ф,Л,С,К",
                    support::excerpt(letters))};
  }
  std::copy(given.begin(), given.end(), letters_.begin());
}

std::optional<char> PieceLetters::english(std::string_view letter) const {
  const auto index = static_cast<std::size_t>(std::find(letters_.begin(), letters_.end(), letter) - letters_.begin());
  return index < letters_.size() ? std::optional{std::string_view{"KQRBN"}[index]} : std::nullopt;
}

}  // namespace chess_spec::traces
