#pragma once

// A language's letters for king, queen, rook, bishop and knight.

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace chess_spec::traces {

class PieceLetters {
 public:
  /// "RDTFC", or with commas if one is longer: "Кр,Ф,Л,С,К". Throws InputError unless they are five different capitals.
  explicit PieceLetters(std::string_view letters);

  /// The English letter for the same piece. Nil if the language has no such letter.
  [[nodiscard]] std::optional<char> english(std::string_view letter) const;

 private:
  std::array<std::string, 5> letters_;
};

}  // namespace chess_spec::traces
