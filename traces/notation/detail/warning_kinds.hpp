#pragma once

// The table of all warnings that a game can get. To add one, give it an enumerator and a row here, raise it with
// add_warning() or Draft::warn(), and list it in docs/input.md.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace chess_spec::traces::detail {

enum class WarningKind : std::uint8_t {
  // The text around a game, and its characters
  text_above_tags,
  text_among_tags,
  trailing_text,
  markup,
  control_character,
  encoding,
  typography,
  // Tags
  damaged_tag,
  tag_quotes,
  tag_name,
  tag_case,
  repeated_tag,
  // The starting position
  missing_fen,
  missing_variant,
  short_fen,
  fen_form,
  castling_rights,
  en_passant_square,
  // The words of movetext
  split_move,
  run_together,
  punctuation,
  evaluation_sign,
  draw_offer,
  en_passant_mark,
  stray_number,
  move_number,
  // The form of a move
  capture_sign,
  check_sign,
  disambiguation,
  castling_form,
  promotion_form,
  long_algebraic,
  figurine,
  piece_letter,
  language,
  numeric_move,
  short_capture,
  move_form,
  // Comments and variations
  nested_comment,
  swallowed_moves,
  stray_bracket,
  misplaced_variation,
  prose_in_variation,
  illegal_in_variation,
  null_in_variation,
  result_in_variation,
  // The end of a game
  result_form,
  forfeit,
  penalty,
  missing_result,
  repeated_result,
  result_contradicts_tag,
  result_contradicts_board,
  winner_cannot_mate,
  play_after_draw,
  last_move_lost,
  // What the user has asked to be checked
  assertion,
  // The list of warnings itself
  more_warnings,
};

enum class Severity : std::uint8_t {
  note,     ///< The text is outside the standard, but its meaning is clear.
  finding,  ///< The game's result or its moves are in doubt.
  by_case,  ///< The warning is a note, unless the place that raises it finds this case doubtful.
};

struct WarningEntry {
  WarningKind kind;
  std::string_view code;  ///< what users see, and programs rely on
  Severity severity;
  /// What complaint_about() says after quoting the text. Other places word their own messages.
  std::string_view complaint = {};
};

/// The rows are in the order of WarningKind.
inline constexpr auto warning_table = std::to_array<WarningEntry>({
    {WarningKind::text_above_tags, "text-above-tags", Severity::by_case, "stands outside any game, and is ignored"},
    {WarningKind::text_among_tags, "text-among-tags", Severity::by_case, "is no tag, and is ignored"},
    {WarningKind::trailing_text, "trailing-text", Severity::by_case, "follows the game's end, and is ignored"},
    {WarningKind::markup, "markup", Severity::by_case, "is markup, and is ignored"},
    {WarningKind::control_character, "control-character", Severity::by_case, "is ignored"},
    {WarningKind::encoding, "encoding", Severity::note,
     "seems to be in another encoding; name the file's with --encoding, as in --encoding windows-1251"},
    {WarningKind::typography, "typography", Severity::note, "has a word processor's dashes, quotes or spaces"},
    {WarningKind::damaged_tag, "damaged-tag", Severity::note,
     "is how a tag is read that lacks a quote, a bracket or a name, or is broken over lines"},
    {WarningKind::tag_quotes, "tag-quotes", Severity::note, "has a quote or backslash that is not escaped"},
    {WarningKind::tag_name, "tag-name", Severity::note, "is not a name that the standard allows for a tag"},
    {WarningKind::tag_case, "tag-case", Severity::note, "is a standard tag's name in another case"},
    {WarningKind::repeated_tag, "repeated-tag", Severity::by_case},
    {WarningKind::missing_fen, "missing-fen", Severity::finding},
    {WarningKind::missing_variant, "missing-variant", Severity::note},
    {WarningKind::short_fen, "short-fen", Severity::note},
    {WarningKind::fen_form, "fen-form", Severity::note},
    {WarningKind::castling_rights, "castling-rights", Severity::note},
    {WarningKind::en_passant_square, "en-passant-square", Severity::note},
    {WarningKind::split_move, "split-move", Severity::note, "is read as one move"},
    {WarningKind::run_together, "run-together", Severity::note, "has no space after it"},
    {WarningKind::punctuation, "punctuation", Severity::note, "has a comma or full stop after it"},
    {WarningKind::evaluation_sign, "evaluation-sign", Severity::note,
     "has an evaluation sign where the standard has a NAG"},
    {WarningKind::draw_offer, "draw-offer", Severity::note, "is not the standard's form"},
    {WarningKind::en_passant_mark, "en-passant-mark", Severity::note, "marks en passant, which the standard does not"},
    {WarningKind::stray_number, "stray-number", Severity::finding,
     "is neither a move nor the number of one, and is ignored"},
    {WarningKind::move_number, "move-number", Severity::note},
    {WarningKind::capture_sign, "capture-sign", Severity::note},
    {WarningKind::check_sign, "check-sign", Severity::note, "has a doubled sign"},
    {WarningKind::disambiguation, "disambiguation", Severity::note},
    {WarningKind::castling_form, "castling-form", Severity::note},
    {WarningKind::promotion_form, "promotion-form", Severity::note},
    {WarningKind::long_algebraic, "long-algebraic", Severity::note},
    {WarningKind::figurine, "figurine", Severity::note},
    {WarningKind::piece_letter, "piece-letter", Severity::note},
    {WarningKind::language, "language", Severity::note},
    {WarningKind::numeric_move, "numeric-move", Severity::note},
    {WarningKind::short_capture, "short-capture", Severity::note},
    {WarningKind::move_form, "move-form", Severity::note},
    {WarningKind::nested_comment, "nested-comment", Severity::note,
     "is read as one comment, though the standard's do not nest"},
    {WarningKind::swallowed_moves, "swallowed-moves", Severity::finding,
     "is taken for a comment (which a ; starts too) or for a tag's value"},
    {WarningKind::stray_bracket, "stray-bracket", Severity::by_case, "has no partner"},
    {WarningKind::misplaced_variation, "misplaced-variation", Severity::by_case},
    {WarningKind::prose_in_variation, "prose-in-variation", Severity::by_case},
    {WarningKind::illegal_in_variation, "illegal-in-variation", Severity::finding},
    {WarningKind::null_in_variation, "null-in-variation", Severity::note},
    {WarningKind::result_in_variation, "result-in-variation", Severity::note,
     "stands in a variation, and is kept as a comment"},
    {WarningKind::result_form, "result-form", Severity::note, "is not the standard's form"},
    {WarningKind::forfeit, "forfeit", Severity::note, "is read as a forfeit, for which the standard has no marker"},
    {WarningKind::penalty, "penalty", Severity::note,
     "is read as a result after a penalty, for which the standard has no marker"},
    {WarningKind::missing_result, "missing-result", Severity::note},
    {WarningKind::repeated_result, "repeated-result", Severity::by_case, "is a second result marker, and is ignored"},
    {WarningKind::result_contradicts_tag, "result-contradicts-tag", Severity::by_case},
    {WarningKind::result_contradicts_board, "result-contradicts-board", Severity::finding},
    {WarningKind::winner_cannot_mate, "winner-cannot-mate", Severity::finding},
    {WarningKind::play_after_draw, "play-after-draw", Severity::finding},
    {WarningKind::last_move_lost, "last-move-lost", Severity::finding},
    {WarningKind::assertion, "assertion", Severity::finding},
    {WarningKind::more_warnings, "more-warnings", Severity::note},
});

constexpr const WarningEntry& entry_of(WarningKind kind) { return warning_table.at(static_cast<std::size_t>(kind)); }

constexpr std::string_view code_of(WarningKind kind) { return entry_of(kind).code; }

/// `doubtful` matters only to a warning whose severity goes by the case.
constexpr bool is_finding(WarningKind kind, bool doubtful) {
  const Severity severity = entry_of(kind).severity;
  return severity == Severity::finding or (severity == Severity::by_case and doubtful);
}

/// The warning that a public struct names by its code. Nil for an empty or unknown code.
constexpr std::optional<WarningKind> warning_with_code(std::string_view code) {
  if (code.empty()) return std::nullopt;
  for (const WarningEntry& entry : warning_table) {
    if (entry.code == code) return entry.kind;
  }
  return std::nullopt;
}

static_assert(
    [] {
      for (std::size_t i = 0; i < warning_table.size(); ++i) {
        if (warning_table[i].kind != static_cast<WarningKind>(i)) return false;
      }
      return warning_table.back().kind == WarningKind::more_warnings;
    }(),
    "warning_table needs one row for each WarningKind, in the same order");

}  // namespace chess_spec::traces::detail
