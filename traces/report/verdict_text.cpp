#include "chess_spec/traces/report/verdict_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces {
std::string outcome_of(const Verdict& verdict) {
  std::string text =
      verdict.plies == 0 ? "no moves" : support::counted(static_cast<unsigned>(verdict.plies), "ply", "plies");
  if (verdict.ending) return text + ", " + name_of(*verdict.ending);
  for (const Claim claim : verdict.claims) text += fmt::format(", {} may be claimed", name_of(claim));
  return text;
}

std::string title_of(const PgnGame& game) { return support::joined(detail::title_parts(game), " - "); }

std::vector<std::string> detail::title_parts(const PgnGame& game) {
  const auto value = [&](const char* name) {
    const Tag* tag = game.tag(name);
    return tag == nullptr or tag->value.empty() ? "?"
           : tag->value.size() > 200            ? support::excerpt(tag->value)
                                                : tag->value;
  };
  if (value("White") != "?" or value("Black") != "?") return {value("White"), value("Black")};
  return value("Event") == "?" ? std::vector<std::string>{} : std::vector{value("Event")};
}

std::string to_text(const Verdict& verdict, Style style) {
  const std::string title = title_of(verdict.game);
  const std::string label = fmt::format(fmt::runtime(title.empty() ? "game {}" : "game {} ({})"), verdict.game.number,
                                        support::printable(title));
  if (not verdict.error)
    return fmt::format("{}:{}: ok: {}: {}\n", support::printable(verdict.game.file), verdict.game.line, label,
                       outcome_of(verdict));
  const ReplayError& error = *verdict.error;
  const bool is_game =
      not verdict.game.tags.empty() or not verdict.game.movetext.empty() or not verdict.game.result.empty();
  std::string text =
      fmt::format("{}:{}:{}: {}: {}{}\n", support::printable(verdict.game.file), error.place.line, error.place.column,
                  name_of(verdict.status), is_game ? label + ": " : "", support::printable(error.message));
  if (verdict.status == Status::malformed or verdict.status == Status::unsupported) return text;
  const bool broke = verdict.status == Status::violation and error.violation;
  if (broke) text = wrapped(text.substr(0, text.size() - 1));
  if (error.position) {
    text += fmt::format("  ply {}, {}{}\n", error.ply.value_or(0),
                        numbered(*error.position, support::printable(error.move)),
                        broke or error.contract.empty() ? "" : ", breaks " + error.contract);
  }
  if (broke) text += particulars(*error.violation);
  for (const std::string& note : error.notes) text += wrapped("  " + note, 4);
  if (error.position) text += diagram(*error.position, error.squares, style);
  return text;
}

}  // namespace chess_spec::traces
