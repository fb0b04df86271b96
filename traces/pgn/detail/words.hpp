#pragma once

// The small pieces of PGN, each recognised in a view of the text.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// A run of movetext without spaces, such as "12...Nf3!?+-", taken apart. Any part may be empty.
struct Word {
  bool numbered = false;
  std::string move;
  std::size_t move_column = 0;  ///< characters before the move
  std::vector<std::string> nags;
  std::string result;
  std::vector<std::string_view> departures;  ///< warning codes
};

Word split_word(std::string_view text);

/// The length of the word processor's space that starts the text, or 0.
std::size_t odd_space_length(std::string_view text);

/// Whether the text starts with something meant as a tag, well-formed or not.
bool starts_like_tag(std::string_view text);

struct ScannedTag {
  Tag tag;
  std::size_t length;
  std::string_view departure;  ///< a warning's code
};

/// The tag pair that starts the text, or nil if it is broken.
std::optional<ScannedTag> scan_tag(std::string_view text);

/// Whether a line that no tag precedes starts a game, rather than being prose. After prose it takes more to tell.
bool starts_movetext(std::string_view line, bool after_prose);
bool ends_with_result(std::string_view text);

}  // namespace chess_spec::traces::detail
