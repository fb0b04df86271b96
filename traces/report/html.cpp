#include "chess_spec/traces/report/html.hpp"

#include <fmt/core.h>

#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/witness.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/report/coverage.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::detail {
std::string_view page_html();
std::string_view style_css();
std::string_view board_js();
std::string_view replay_js();
std::string_view errata_js();
}  // namespace chess_spec::detail

namespace chess_spec::traces {
namespace {

using support::Json;

std::string page(std::string_view title, std::string_view script, const std::string& json) {
  std::string text = support::replaced(std::string{chess_spec::detail::page_html()}, "{{title}}", title);
  text = support::replaced(text, "{{style}}", chess_spec::detail::style_css());
  text = support::replaced(text, "{{script}}", std::string{chess_spec::detail::board_js()}.append(script));
  // Users' text goes in last, and without a < it cannot end its element.
  return support::replaced(text, "{{data}}", support::replaced(json, "<", "\\u003c"));
}

Json square_names(const std::vector<Coordinate>& squares) {
  Json names = Json::array();
  for (const Coordinate& square : squares) names.push_back(name_of(square));
  return names;
}

const std::vector<const contracts::Site*>& contract_sites() {
  static const auto sites = seq_filter(model_sites(), [](const contracts::Site* site) {
    const std::string_view kind = site->definition.substr(0, site->definition.find('_'));
    return site->clause.empty() and (kind == "pre" or kind == "post" or kind == "inv" or kind == "measure");
  });
  return sites;
}

Json step_at(const Game& position, const std::string& label) {
  const BoardState& state = position.board.board_state;
  Json check = Json::array();
  const auto kings = filter(state, type_is(PieceType::king) and color_is(position.turn));
  if (card(kings) == 1 and BM::in_check(state, position.turn)) check.push_back(name_of(any_in(kings).square));
  return {{"label", label},          {"fen", to_fen(position)}, {"check", check}, {"last", Json::array()},
          {"blamed", Json::array()}, {"checks", Json::array()}, {"comment", ""}};
}

/// [contract, times, failed], with the one that failed first.
Json checks_of(const contracts::Counters& counters, const Refused* refused) {
  Json checks = Json::array();
  for (std::size_t i = 0; i < contract_sites().size(); ++i) {
    const contracts::Site& site = *contract_sites()[i];
    const bool failed =
        refused != nullptr and refused->violation and refused->violation->name() == site.definition and
        (site.definition.starts_with("inv_") or refused->violation->function().starts_with(site.module));
    const std::uint64_t times = counters.at(site).evaluated;
    if (times > 0) checks.insert(failed ? checks.begin() : checks.end(), Json{i, times, failed ? 1 : 0});
  }
  return checks;
}

Json steps_of(Rules rules, const Verdict& verdict) {
  Json steps = Json::array();
  if (verdict.start == nil) return steps;
  Game game = *verdict.start;
  steps.push_back(step_at(game, "Start"));
  for (const Element& element : verdict.game.movetext) {
    if (element.kind == Element::Kind::comment) steps.back()["comment"].get_ref<std::string&>() += element.text + ' ';
    if (element.kind != Element::Kind::move) continue;
    contracts::Counters counters;
    const Attempt result = [&] {
      const contracts::Observing observing{&counters};
      return attempt(rules, game, element.text);
    }();
    const auto* played = std::get_if<Played>(&result);
    steps.push_back(
        step_at(played == nullptr ? game : position_after(rules, game, *played), numbered(game, element.text)));
    steps.back()["checks"] = checks_of(counters, std::get_if<Refused>(&result));
    if (played == nullptr) {
      steps.back()["refused"] = true;
      if (verdict.error) steps.back()["blamed"] = square_names(verdict.error->squares);
      break;
    }
    steps.back()["last"] = square_names({played->move.from.square, played->move.to_.square});
    game = played->game;
  }
  return steps;
}

Json game_data(Rules rules, const Verdict& verdict) {
  const PgnGame& game = verdict.game;
  Json tags = Json::array();
  for (const Tag& tag : game.tags) tags.push_back(Json::array({tag.name, tag.value}));
  Json warnings = Json::array();
  for (const Warning& warning : game.warnings)
    warnings.push_back(Json::array({fmt::format("Line {}", warning.line), warning.message}));
  return {{"title", title_of(game).empty() ? fmt::format("Game {}", game.number) : title_of(game)},
          {"number", game.number},
          {"place", fmt::format("{}, line {}", game.file, verdict.error ? verdict.error->place.line : game.line)},
          {"status", name_of(verdict.status)},
          {"verdict", verdict.error ? verdict.error->message : outcome_of(verdict)},
          {"notes", verdict.error ? verdict.error->notes : std::vector<std::string>{}},
          {"steps", steps_of(rules, verdict)},
          {"tags", tags},
          {"warnings", warnings}};
}

/// The page shows the main line, as far as it was played.
std::vector<Element> main_line_of(Verdict& verdict) {
  std::vector<Element> main_line;
  int depth = 0;
  int moves = 0;
  const bool last_is_refused = verdict.error and verdict.error->ply == verdict.plies + 1;
  for (Element& element : verdict.game.movetext) {
    depth += element.kind == Element::Kind::open ? 1 : element.kind == Element::Kind::close ? -1 : 0;
    if (depth > 0 or (element.kind != Element::Kind::move and element.kind != Element::Kind::comment)) continue;
    if (element.kind == Element::Kind::move and ++moves > verdict.plies + (last_is_refused ? 1 : 0)) break;
    main_line.push_back(std::move(element));
  }
  return main_line;
}

Json answer_data(Rules rules, const Witness& witness) {
  const WitnessAnswer given = answer(rules, witness);
  return {{"text", given.text}, {"fen", to_fen(given.position)}, {"squares", square_names(given.squares)}};
}

}  // namespace

bool ReplayPage::overfull() const {
  return failed_.games.size() + ok_.games.size() > most_games or failed_.plies + ok_.plies > most_plies or
         failed_.bytes + ok_.bytes > most_bytes;
}

void ReplayPage::add(Verdict verdict) {
  const auto drop_last = [](Shelf& shelf) {
    shelf.plies -= static_cast<std::size_t>(shelf.games.back().plies);
    shelf.bytes -= shelf.games.back().game.bytes();
    shelf.games.pop_back();
  };
  Shelf& shelf = verdict.status == Status::ok ? ok_ : failed_;
  ++shelf.offered;
  verdict.game.movetext = main_line_of(verdict);
  verdict.reached = nil;
  shelf.plies += static_cast<std::size_t>(verdict.plies);
  shelf.bytes += verdict.game.bytes();
  shelf.games.push_back(std::move(verdict));
  if (failed_.games.size() > most_games or failed_.plies > most_plies or failed_.bytes > most_bytes) drop_last(failed_);
  while (overfull()) drop_last(ok_);
}

std::string ReplayPage::summary() const {
  std::string text = fmt::format("{} under {}: {} ok, {} not.", support::counted(failed_.offered + ok_.offered, "game"),
                                 name_of(rules_), support::grouped(ok_.offered), support::grouped(failed_.offered));
  if (failed_.games.size() + ok_.games.size() == failed_.offered + ok_.offered) return text;
  return text + fmt::format(
                    " A page holds at most {} games, {} plies and {} MiB of text, failures first. Left out: {} and {}.",
                    most_games, support::grouped(most_plies), most_bytes >> 20U,
                    support::counted(failed_.offered - failed_.games.size(), "failed game"),
                    support::counted(ok_.offered - ok_.games.size(), "ok game"));
}

std::string ReplayPage::html() const {
  Json names = Json::array();
  for (const contracts::Site* site : contract_sites()) names.push_back(site->name());
  // Game by game into text, since a tree of all of them would take ten times the room.
  std::string games;
  for (const Shelf* shelf : {&failed_, &ok_}) {
    for (const Verdict& verdict : shelf->games)
      games.append(games.empty() ? "" : ",").append(support::dump(game_data(rules_, verdict)));
  }
  return page("chess-spec replay", chess_spec::detail::replay_js(),
              fmt::format(R"({{"summary":{},"contracts":{},"games":[{}]}})", support::dump(summary()),
                          support::dump(names), games));
}

std::string errata_page(std::span<const Erratum> entries) {
  Json list = Json::array();
  for (const Erratum& entry : entries) {
    Json witnesses = Json::array();
    for (const Witness& witness : entry.witnesses) {
      witnesses.push_back({{"question", question_of(witness)},
                           {"movetext", witness.movetext},
                           {"fen", witness.fen},
                           {"withBoard", witness.question == Witness::Question::last_move or
                                             witness.question == Witness::Question::moves_of},
                           {"original", answer_data(Rules::original(), witness)},
                           {"corrected", answer_data(Rules::fide(), witness)}});
    }
    list.push_back({{"name", entry.name},
                    {"summary", entry.summary},
                    {"remedy", entry.remedy},
                    {"where", entry.function},
                    {"article", entry.article},
                    {"witnesses", witnesses}});
  }
  return page(
      "chess-spec errata", chess_spec::detail::errata_js(),
      support::dump(
          {{"summary",
            "Where the published VDM++ model of chess departs from the Laws. Each answer was computed by the model."},
           {"errata", list}}));
}

}  // namespace chess_spec::traces
