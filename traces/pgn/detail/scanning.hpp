#pragma once

// The words of movetext, results included, each recognised in a view of the text.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// A run of movetext without spaces, such as "12...Nf3!?+-", taken apart. Any part may be empty.
struct Word {
  std::optional<int> number;
  std::size_t dots = 0;
  std::string move;             ///< or prose
  std::size_t move_column = 0;  ///< characters before the move
  std::vector<std::string> nags;
  std::string_view result;
  std::string penalty;  ///< the result as written, if it is one such as 1/2-0
  std::vector<WarningKind> warnings;
};

Word split_word(std::string_view text);

/// SAN as nearly all moves are written: no promotion, no mate, no annotation, but any capital for the piece.
bool is_plain_move(std::string_view text);
/// "e2e4" for 5254, and "e7e8q" for 57581, as correspondence players write them.
std::optional<std::string> numeric_move(std::string_view text);

/// A pawn's capture without a rank, or without the pawn's file: ed, exd, xd5.
struct ShortCapture {
  std::optional<char> from;
  char file = 0;
  std::optional<char> rank;
  std::string_view rest;  ///< its promotion and its sign
};

std::optional<ShortCapture> short_capture(std::string_view text);
/// looks_like_move(), or one of those two forms, which are too like prose to show where a game starts.
bool reads_as_move(std::string_view text);

// Each of these gives the length of what starts the text, or 0 if that does not.

/// A word, in a text that is not empty. It may hold spaces, as "N f3" and "1 - 0" do, or end without one.
std::size_t word_length(std::string_view text);
/// The same, quickly, for a plain move, its number or both.
std::size_t plain_length(std::string_view text);
/// All up to a space or a bracket. A comma ends it, and belongs to it.
std::size_t unbroken_length(std::string_view text);
/// Digits, if any, and dots.
std::size_t number_length(std::string_view text);
/// One space, which may be a word processor's.
std::size_t space_length(std::string_view text);

std::size_t after_spaces(std::string_view text, std::size_t offset);

struct ResultMeaning {
  std::string_view standard;  ///< "*" where PGN has no marker: for a double forfeit or a penalty
  bool forfeit = false;
  bool penalty = false;  ///< as in 1/2-0

  friend bool operator==(const ResultMeaning&, const ResultMeaning&) = default;
};

/// Of a marker or a Result tag's value, in any known form: ½-½, 1:0, +/-.
std::optional<ResultMeaning> meaning_of_result(std::string_view text);
/// Of the game's Result tag.
std::optional<ResultMeaning> tagged_result(const PgnGame& game);
/// The text without a word processor's dashes, spaces, ellipsis and ½.
std::string without_typography(std::string_view text);

// Tag pairs, whole and damaged, each recognised at the start of a view of the text.

struct ScannedTag {
  Tag tag;
  std::size_t length;
  std::optional<WarningKind> warning;
};

/// Whether the text starts with something meant as a tag, well-formed or not. Less is needed at the start of a line.
bool starts_like_tag(std::string_view text, bool at_line_start);
/// Nil if a quote or a bracket is missing.
std::optional<ScannedTag> scan_tag(std::string_view text);
/// The most that a damaged tag can take: up to the next tag on its line or the line's end, or through the next line if
/// that has the rest of its value.
std::size_t damaged_tag_length(std::string_view text);
/// What such a tag means. Its name may be empty.
ScannedTag mend_tag(std::string_view text);
/// "FEN" for "fen": the standard's spelling of a name that the reader or writer acts on. Otherwise "".
std::string_view standard_tag_name(std::string_view name);
/// With only the characters that the standard allows in a name (PGN 8.1).
std::string exportable_tag_name(std::string name);

// Guesses at what a stretch of text is, where the grammar does not say.

/// Whether a line that no tag precedes starts a game, rather than being prose. After prose it takes more to tell.
bool starts_movetext(std::string_view line, bool after_prose);
/// As "1. e4 for beginners" could: it ends in a word, and has no result.
bool could_be_title(std::string_view line);
/// Whether a line starts with move 1 for White. Right after White's first move, "1. e5" is Black's.
bool starts_at_move_one(std::string_view line, bool after_one_ply);
/// Whether the text, comments aside, goes on with a game that seemed to end. A result may count as going on.
bool goes_on(std::string_view text, bool with_result);
/// Of the forum's [pgn], code fence, HTML tag, > of quoted mail, colour code or NULs that start the text, or 0.
std::size_t markup_length(std::string_view text);
/// Of the prose that stands before a tag on its line, or 0.
std::size_t length_before_tag(std::string_view line);
/// The same, before a game's moves. These start at move 1, unless they follow tags.
std::size_t length_before_moves(std::string_view line, bool after_tags);
bool ends_with_result(std::string_view text);
/// Whether the line has words, and nothing that belongs to a game.
bool is_only_prose(std::string_view line);
bool has_moves(std::string_view text, int least = 1);

}  // namespace chess_spec::traces::detail
