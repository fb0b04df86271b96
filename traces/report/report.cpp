#include "chess_spec/traces/report/report.hpp"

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
namespace {

support::Json error_json(const ReplayError& error) {
  return {{"line", error.place.line},
          {"column", error.place.column},
          {"ply", error.ply ? support::Json(*error.ply) : support::Json{}},
          {"move", support::or_null(error.move)},
          {"message", error.message},
          {"contract", support::or_null(error.contract)},
          {"article", support::or_null(error.article)}};
}

support::Json claims_by_move_json(const Verdict& verdict) {
  std::set<std::pair<std::string, Claim>> sorted;
  for (const auto& [mov, claim] : verdict.claims_by_move) sorted.emplace(to_uci(mov), claim);
  support::Json list = support::Json::array();
  for (const auto& [uci, claim] : sorted) list.push_back({{"move", uci}, {"claim", name_of(claim)}});
  return list;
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
  const auto value = [&](const char* name) {
    const Tag* tag = game.tag(name);
    return tag == nullptr or tag->value.empty() ? "?"
           : tag->value.size() > 200            ? support::excerpt(tag->value)
                                                : tag->value;
  };
  if (value("White") != "?" or value("Black") != "?") return {value("White"), value("Black")};
  return value("Event") == "?" ? std::vector<std::string>{} : std::vector{value("Event")};
}

std::string to_json(const Verdict& verdict) {
  const contracts::Observing unobserved{nullptr};
  const PgnGame& game = verdict.game;
  // The reader has made the names unique, and inserting one by one would search each time.
  support::Json::object_t tags;
  tags.reserve(game.tags.size());
  for (const Tag& tag : game.tags) tags.emplace_back(tag.name, tag.value);
  support::Json claims = seq_image(verdict.claims, [](Claim claim) { return name_of(claim); });
  support::Json warnings = support::Json::array();
  for (const Warning& warning : game.warnings) {
    warnings.push_back({{"code", warning.code},
                        {"line", warning.line},
                        {"message", warning.message},
                        {"severity", warning.finding ? "finding" : "note"}});
  }
  return support::dump({{"file", game.file},
                        {"game", game.number},
                        {"line", game.line},
                        {"status", name_of(verdict.status)},
                        {"tags", std::move(tags)},
                        {"plies", verdict.plies},
                        {"fen", support::or_null(verdict.reached ? to_fen(*verdict.reached) : "")},
                        {"ending", support::or_null(verdict.ending ? name_of(*verdict.ending) : "")},
                        {"claims", std::move(claims)},
                        {"claims_by_move", claims_by_move_json(verdict)},
                        {"warnings", std::move(warnings)},
                        {"error", verdict.error ? error_json(*verdict.error) : support::Json{}}});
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

using contracts::Site;

std::vector<const Site*> model_sites() {
  std::vector<const Site*> sites{contracts::all_sites().begin(), contracts::all_sites().end()};
  std::erase_if(sites, [](const Site* site) { return not site->location().starts_with("spec/"); });
  const auto key = [](const Site* site) {
    const std::string_view file = site->path.substr(site->path.rfind("spec/"));
    return std::tuple{file.starts_with("spec/additions/"), file, site->line, site->clause};
  };
  std::sort(sites.begin(), sites.end(), [&](const Site* a, const Site* b) { return key(a) < key(b); });
  return sites;
}

std::string coverage_table(const contracts::Counters& counters) {
  std::string reached = fmt::format("{:>15} {:>9}  function, or clause\n", "evaluated", "failed");
  std::string missed;
  std::size_t missed_count = 0;
  const auto sites = model_sites();
  for (const Site* site : sites) {
    const contracts::Count count = counters.at(*site);
    const std::string label = site->clause.empty() ? site->name() : fmt::format("{}: {}", site->name(), site->clause);
    reached += fmt::format("{:>15} {:>9}  {}{}\n", support::grouped(count.evaluated), support::grouped(count.failed),
                           site->clause.empty() ? "" : "  ", label);
    if (count.evaluated > 0) continue;
    missed += fmt::format("  {} ({})\n", label, site->location());
    ++missed_count;
  }
  return fmt::format("{}\nNever reached: {} of {}\n{}", reached, missed_count, sites.size(), missed);
}

}  // namespace chess_spec::traces
