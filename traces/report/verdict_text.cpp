#include "chess_spec/traces/report/verdict_text.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {
namespace {

/// PGN's own sign for a value that is not known.
constexpr std::string_view unknown_value = "?";

/// A tag's value for a title. It is nil if the game does not tell it, and is cut short if it is very long.
std::optional<std::string> value_for_title(const PgnGame& game, const char* tag_name) {
  constexpr std::size_t most_bytes = 200;
  const Tag* tag = game.tag(tag_name);
  if (tag == nullptr or tag->value.empty() or tag->value == unknown_value) return std::nullopt;
  return tag->value.size() > most_bytes ? support::excerpt(tag->value) : tag->value;
}

/// "game 3 (Morphy - Brunswick)"
std::string label_of(const PgnGame& game) {
  const std::string title = title_of(game);
  if (title.empty()) return fmt::format("game {}", game.number);
  return fmt::format("game {} ({})", game.number, support::printable(title));
}

/// The first line about a game that is not ok, without its line feed. Text that held no game at all gets no label.
std::string error_headline(const Verdict& verdict, const ReplayError& error) {
  const PgnGame& game = verdict.game;
  const bool is_game = not game.tags.empty() or not game.movetext.empty() or not game.result.empty();
  return fmt::format("{}:{}:{}: {}: {}{}", support::printable(game.file), error.place.line, error.place.column,
                     name_of(verdict.status), is_game ? label_of(game) + ": " : "", support::printable(error.message));
}

std::string error_text(const Verdict& verdict, const ReplayError& error, Style style) {
  const std::string first_line = error_headline(verdict, error);
  if (verdict.status == Status::malformed or verdict.status == Status::unsupported) return first_line + '\n';
  const bool model_failed = verdict.status == Status::violation and error.violation;
  std::string text = model_failed ? wrapped(first_line) : first_line + '\n';
  if (error.position) {
    text += fmt::format("  ply {}, {}{}\n", error.ply.value_or(0),
                        numbered(*error.position, support::printable(error.move)),
                        model_failed or error.contract.empty() ? "" : ", breaks " + error.contract);
  }
  if (model_failed) text += particulars(*error.violation);
  for (const std::string& note : error.notes) text += wrapped("  " + note, 4);
  if (error.position) text += diagram(*error.position, error.squares, style);
  return text;
}

}  // namespace

std::string outcome_of(const Verdict& verdict) {
  std::string text =
      verdict.plies == 0 ? "no moves" : support::counted(static_cast<unsigned>(verdict.plies), "ply", "plies");
  if (verdict.ending) return text + ", " + name_of(*verdict.ending);
  for (const Claim claim : verdict.claims) text += fmt::format(", {} may be claimed", name_of(claim));
  return text;
}

std::string title_of(const PgnGame& game) { return support::joined(detail::title_parts(game), " - "); }

std::vector<std::string> detail::title_parts(const PgnGame& game) {
  const std::optional<std::string> white = value_for_title(game, "White");
  const std::optional<std::string> black = value_for_title(game, "Black");
  if (white or black) return {white.value_or(std::string{unknown_value}), black.value_or(std::string{unknown_value})};
  if (const std::optional<std::string> event = value_for_title(game, "Event")) return {*event};
  return {};
}

std::string to_text(const Verdict& verdict, Style style) {
  if (verdict.error) return error_text(verdict, *verdict.error, style);
  return fmt::format("{}:{}: ok: {}: {}\n", support::printable(verdict.game.file), verdict.game.line,
                     label_of(verdict.game), outcome_of(verdict));
}

}  // namespace chess_spec::traces
