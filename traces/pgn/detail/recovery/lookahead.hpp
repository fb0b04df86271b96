#pragma once

// Guesses at whether a stretch of text is a game or prose, where the grammar does not say. A wrong guess refuses a
// game, or sets text aside, which is then checked for moves.

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

/// A guess is made from at most this much of a line.
inline constexpr std::size_t sample_bytes = 512;

/// Whether a line that no tag precedes starts a game, rather than being prose. After prose it takes more to tell.
bool starts_movetext(std::string_view line, bool after_prose);
/// Whether a line starts with move 1 for White. Right after White's first move, "1. e5" is Black's.
bool starts_at_move_one(std::string_view line, bool after_one_ply);
/// Whether the text, comments aside, goes on with a game that seemed to end. A result alone does so if `result_counts`.
bool game_goes_on(std::string_view text, bool result_counts);
/// Whether the line has words, and nothing that belongs to a game.
bool is_only_prose(std::string_view line);

/// The length of the prose that stands before a tag on its line, or 0.
std::size_t length_before_tag(std::string_view line);
/// The same before a tag or a game's moves. The moves must start at move 1, unless they follow tags.
std::size_t label_length(std::string_view line, bool after_tags);

}  // namespace chess_spec::traces::detail
