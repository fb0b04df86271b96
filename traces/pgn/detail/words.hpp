#pragma once

// The words of movetext, each recognised in a view of the text.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::traces::detail {

/// A run of movetext without spaces, such as "12...Nf3!?+-", taken apart. Any part may be empty.
struct Word {
  std::optional<int> number;
  std::size_t dots = 0;
  std::string move;             ///< or prose
  std::size_t move_column = 0;  ///< characters before the move
  std::vector<std::string> nags;
  std::string_view result;
  std::vector<std::string_view> departures;  ///< warning codes
};

Word split_word(std::string_view text);

/// The length of the word that starts the text, which is not empty. A comma ends a word, and belongs to it.
std::size_t word_length(std::string_view text);
/// The length of a result in three words, as "1 - 0", that starts the text, or 0.
std::size_t spaced_result_length(std::string_view text);
/// The length of the word processor's space that starts the text, or 0.
std::size_t odd_space_length(std::string_view text);

}  // namespace chess_spec::traces::detail
