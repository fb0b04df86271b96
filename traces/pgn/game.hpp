#pragma once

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
  std::string text = {};  ///< a NAG's has its $
  Place place = {};
  std::optional<MoveNumber> number = std::nullopt;  ///< that was written before a move
  bool after_lone_n = false;  ///< the NAG before this move was an N, which may be the move's own letter instead
};

struct Warning {
  std::string code;
  std::int64_t line;
  std::string message;
  bool finding = false;  ///< it puts the game's result or its moves in doubt. Otherwise it is a note on form
};

struct SyntaxError {
  Place place;
  std::string message;
  bool unread_input = false;  ///< the fault is not a game's: a file, or a part of one, could not be read
};

/// A game as it was written, in UTF-8. Its moves have not been looked at.
struct PgnGame {
  std::string file;
  std::int64_t number = 1;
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
  /// Roughly the memory that it takes.
  [[nodiscard]] std::size_t bytes() const;
  /// False once the list of warnings is full, so that a caller can save the work of wording another.
  [[nodiscard]] bool takes_warnings() const { return warnings.size() <= limits::warnings; }
  void warn(std::string_view code, std::int64_t at_line, std::string message, bool finding = false);
  [[nodiscard]] bool has_findings() const;
};

/// "1-0", "0-1", "1/2-1/2" or "*"
bool is_result(std::string_view text);

namespace detail {
enum class WarningKind : std::uint8_t;  // see notation/detail/warning_kinds.hpp

/// PgnGame::warn(), with the code and the severity from the table of warnings. `doubtful` is as for is_finding().
void add_warning(PgnGame& game, WarningKind kind, std::int64_t line, std::string message, bool doubtful = false);
/// "12." or "12..."
inline std::string spelled(MoveNumber number) {
  return std::to_string(number.value) + (number.for_black ? "..." : ".");
}
/// What stands for text that is no game.
PgnGame only_error(SyntaxError error, std::string file = "");
/// Where the moves outside all variations are.
std::vector<std::size_t> main_line(const std::vector<Element>& movetext);
/// Makes one comment of the elements from `first` to the end of their line, and leaves the others empty. Its first word
/// is that element's text. Gives that end.
std::size_t fold_into_comment(std::vector<Element>& movetext, std::size_t first);
}  // namespace detail

}  // namespace chess_spec::traces
