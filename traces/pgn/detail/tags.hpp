#pragma once

// Recognises the tag pair that starts a text, whole or damaged, and knows the rules for the names of tags.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct ScannedTag {
  Tag tag;
  std::size_t length;  ///< how many bytes of the text the tag takes
  std::optional<WarningKind> warning;
};

/// Whether the text starts with something meant as a tag, well-formed or not. Less is needed at the start of a line.
bool starts_like_tag(std::string_view text, bool at_line_start);
/// Reads the tag that starts the text. Nil if a quote or a bracket is missing.
std::optional<ScannedTag> scan_tag(std::string_view text);
/// The most that a damaged tag can take: up to the next tag on its line or the line's end, or through the next line if
/// that has the rest of its value.
std::size_t damaged_tag_length(std::string_view text);
/// Reads a damaged tag as well as can be, from a text of damaged_tag_length(). The name may come out empty.
ScannedTag mend_tag(std::string_view text);

/// "FEN" for "fen": the standard's spelling of a name that the reader or writer acts on. Otherwise "".
std::string_view standard_tag_name(std::string_view name);
/// The name with only the characters that the standard allows in one (PGN 8.1).
std::string exportable_tag_name(std::string name);

}  // namespace chess_spec::traces::detail
