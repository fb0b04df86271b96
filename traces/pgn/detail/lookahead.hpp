#pragma once

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

// Guesses at what a stretch of text is, where the grammar does not say.

/// Whether a line that no tag precedes starts a game, rather than being prose. After prose it takes more to tell.
bool starts_movetext(std::string_view line, bool after_prose);
/// As "1. e4 for beginners" could: it ends in a word, and has no result.
bool could_be_title(std::string_view line);
/// Whether a line starts with move 1 for White. Right after White's first move, "1. e5" is Black's.
bool starts_at_move_one(std::string_view line, bool after_one_ply);
/// Whether the text, comments aside, goes on with a game that seemed to end. A result may count as going on.
bool goes_on(std::string_view text, bool with_result);
/// Of the prose that stands before a tag on its line, or 0.
std::size_t length_before_tag(std::string_view line);
/// The same, before a game's moves. These start at move 1, unless they follow tags.
std::size_t length_before_moves(std::string_view line, bool after_tags);
/// Whether the line has words, and nothing that belongs to a game.
bool is_only_prose(std::string_view line);
bool has_moves(std::string_view text, int least = 1);

}  // namespace chess_spec::traces::detail
