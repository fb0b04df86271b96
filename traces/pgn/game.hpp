#pragma once

// A game as a PGN file has it: tags, movetext that is still text, and the warnings and the error that it has got.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::traces {

/// Past one of these a game is refused. docs/input.md gives the reasons.
namespace limits {
inline constexpr std::size_t game_bytes = std::size_t{4} * 1024 * 1024;
inline constexpr std::size_t tag_bytes = std::size_t{1024} * 1024;  ///< all of a game's together
inline constexpr std::size_t plies = 20'000;      ///< from the start to the end of any line, main or variation
inline constexpr std::size_t elements = 100'000;  ///< tags, moves, comments, NAGs and brackets
inline constexpr std::size_t token_bytes = 255;
inline constexpr std::size_t variation_depth = 1'000;
inline constexpr std::size_t warnings = 1'000;  ///< further ones are not listed, but the game is read
}  // namespace limits

/// A place in a file.
struct Place {
  std::int64_t line = 1;
  std::int64_t column = 1;  ///< in characters
};

struct Tag {
  std::string name;
  std::string value;
  Place place = {};
};

struct MoveNumber {
  int value;
  bool for_black;  ///< it has more than one dot. With fewer, it may be either side's (PGN 8.2.2.1)
};

/// One item of movetext. Variations lie flat between their brackets, so depth costs no stack.
struct Element {
  enum class Kind : std::uint8_t { move, comment, nag, open, close };

  Kind kind;
  std::string text = {};  ///< a NAG is written with its $
  Place place = {};
  std::optional<MoveNumber> number = std::nullopt;  ///< the number that was written before this move
  bool after_lone_n = false;  ///< the NAG before this move was an N, which may be the move's own letter instead
  bool after_lone_d = false;  ///< the same for a D, the sign of a diagram and the queen of many languages
};

/// Something outside the standard that did not stop the reading. docs/input.md lists the codes.
struct Warning {
  std::string code;
  std::int64_t line;
  std::string message;
  bool finding = false;     ///< it puts the game's result or its moves in doubt. Otherwise it is a note on form
  std::int64_t column = 0;  ///< where the text that it is about begins; 0 if only the line is known
};

struct SyntaxError {
  Place place;
  std::string message;
  bool unread_input = false;  ///< the fault is not a game's: a file, or a part of one, could not be read
};

/// A game as it was written, in UTF-8. Its moves have not been looked at.
struct PgnGame {
  std::string file;
  std::int64_t number = 1;  ///< its position among the games of its file
  std::int64_t line = 1;
  std::vector<Tag> tags;
  std::vector<Element> movetext;
  std::string result;  ///< the marker, or "" if there was none
  std::int64_t last_line = 1;
  std::optional<std::string> quoted;  ///< the whole text, if it was in the original's quoted form
  std::vector<Warning> warnings;
  std::optional<SyntaxError> error;  ///< the movetext stops there
  std::string forfeit = {};  ///< the marker as written, if it was one such as +:- or 1/2-0; `result` has its meaning

  /// Null if there is no such tag.
  [[nodiscard]] const Tag* tag(std::string_view name) const;
  /// Roughly the memory that the game takes.
  [[nodiscard]] std::size_t bytes() const;
  /// False once the list of warnings is full, so that a caller can save the work of wording another.
  [[nodiscard]] bool takes_warnings() const { return warnings.size() <= limits::warnings; }
  /// Adds a warning, unless the list is full. Findings have twice the room that notes have.
  void warn(std::string_view code, std::int64_t at_line, std::string message, bool finding = false);
  [[nodiscard]] bool has_findings() const;
};

/// Whether the text is "1-0", "0-1", "1/2-1/2" or "*".
bool is_result(std::string_view text);

namespace detail {
enum class WarningKind : std::uint8_t;  // see notation/detail/warning_kinds.hpp

/// PgnGame::warn(), with the code and the severity from the table of warnings. `doubtful` is as for is_finding().
void add_warning(PgnGame& game, WarningKind kind, std::int64_t line, std::string message, bool doubtful = false);
/// The same where the column is known too.
void add_warning(PgnGame& game, WarningKind kind, Place place, std::string message, bool doubtful = false);
/// A message that quotes the text, with the complaint from that table.
std::string complaint_about(std::string_view text, WarningKind kind);
/// The entry that stands for text that is no game. It has this error, and nothing else.
PgnGame only_error(SyntaxError error, std::string file = "");
/// "FEN" for "fen": the standard's spelling of a name that the reader or writer acts on. Otherwise "".
std::string_view standard_tag_name(std::string_view name);
/// The name with only the characters that the standard allows in one (PGN 8.1).
std::string exportable_tag_name(std::string name);
/// The indices of the moves that are in no variation.
std::vector<std::size_t> main_line(const std::vector<Element>& movetext);
/// Makes the element at `first` a comment with the text of all elements from there to the end of their variation, or
/// of the game. The others become empty comments, so that no index changes. Gives the index of that end.
std::size_t fold_into_comment(std::vector<Element>& movetext, std::size_t first);
}  // namespace detail

}  // namespace chess_spec::traces
