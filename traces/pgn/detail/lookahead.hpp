#pragma once

// Guesses at what a stretch of text is, where the grammar does not say.

#include <string_view>

namespace chess_spec::traces::detail {

/// Whether a line that no tag precedes starts a game, rather than being prose. After prose it takes more to tell.
bool starts_movetext(std::string_view line, bool after_prose);
/// As "1. e4 for beginners" could: it ends in a word, and has no result.
bool could_be_title(std::string_view line);
/// Whether a line starts with move 1 for White. Right after White's first move, "1. e5" is Black's.
bool starts_at_move_one(std::string_view line, bool after_one_ply);
/// Whether the text, comments aside, goes on with the game that `marker` seemed to end.
bool goes_on_after(std::string_view marker, std::string_view text);
bool ends_with_result(std::string_view text);
/// Whether the line has words, and nothing that belongs to a game.
bool is_only_prose(std::string_view line);
bool has_a_move(std::string_view text);

}  // namespace chess_spec::traces::detail
