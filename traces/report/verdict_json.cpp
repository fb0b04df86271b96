#include "chess_spec/traces/report/verdict_json.hpp"

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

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

support::Json tags_json(const PgnGame& game) {
  // The reader has made the names unique, so the tags are appended. Inserting them would search the object each time.
  support::Json::object_t tags;
  tags.reserve(game.tags.size());
  for (const Tag& tag : game.tags) tags.emplace_back(tag.name, tag.value);
  return tags;
}

support::Json warnings_json(const PgnGame& game) {
  support::Json warnings = support::Json::array();
  for (const Warning& warning : game.warnings) {
    warnings.push_back({{"code", warning.code},
                        {"line", warning.line},
                        {"message", warning.message},
                        {"severity", detail::severity_word(warning)}});
  }
  return warnings;
}

/// The claims come in the order of their moves in UCI.
support::Json claims_by_move_json(const Verdict& verdict) {
  std::set<std::pair<std::string, Claim>> sorted;
  for (const auto& [mov, claim] : verdict.claims_by_move) sorted.emplace(to_uci(mov), claim);
  support::Json list = support::Json::array();
  for (const auto& [uci, claim] : sorted) list.push_back({{"move", uci}, {"claim", name_of(claim)}});
  return list;
}

}  // namespace

std::string to_json(const Verdict& verdict) {
  const contracts::Observing unobserved{nullptr};
  const PgnGame& game = verdict.game;
  support::Json claims = seq_image(verdict.claims, [](Claim claim) { return name_of(claim); });
  support::Json whole{{"file", game.file},
                      {"game", game.number},
                      {"line", game.line},
                      {"status", name_of(verdict.status)},
                      {"tags", tags_json(game)},
                      {"plies", verdict.plies},
                      {"fen", support::or_null(verdict.reached ? to_fen(verdict.variant, *verdict.reached) : "")},
                      {"ending", support::or_null(verdict.ending ? name_of(*verdict.ending) : "")},
                      {"claims", std::move(claims)},
                      {"claims_by_move", claims_by_move_json(verdict)},
                      {"warnings", warnings_json(game)},
                      {"error", verdict.error ? error_json(*verdict.error) : support::Json{}}};
  if (verdict.variant != Variant::standard) whole["variant"] = name_of(verdict.variant);
  return support::dump(whole);
}

}  // namespace chess_spec::traces
