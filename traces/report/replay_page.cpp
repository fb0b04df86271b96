#include "chess_spec/traces/report/replay_page.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/move_tree_text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/detail/contract_data.hpp"
#include "chess_spec/traces/report/detail/game_data.hpp"
#include "chess_spec/traces/report/detail/page.hpp"
#include "chess_spec/traces/report/detail/page_files.hpp"

namespace chess_spec::traces {
namespace {

using detail::Step;

/// Drops all that follows a move but its own comments and glyphs.
void end_at(std::vector<Element>& movetext, std::size_t move) {
  const auto annotates = [&](std::size_t i) {
    return movetext[i].kind == Element::Kind::comment or movetext[i].kind == Element::Kind::nag;
  };
  std::size_t end = move + 1;
  while (end < movetext.size() and annotates(end)) ++end;
  movetext.resize(end);
}

/// Leaves only the main line of a game that would otherwise not fit a page at all.
void drop_variations(std::vector<Element>& movetext, std::vector<Step>& steps) {
  std::vector<Element> outside_variations;
  int depth = 0;
  for (Element& element : movetext) {
    if (element.kind == Element::Kind::open) ++depth;
    const bool closes = element.kind == Element::Kind::close;
    if (depth <= 0) outside_variations.push_back(std::move(element));
    if (closes) --depth;
  }
  movetext = std::move(outside_variations);
  movetext.insert(movetext.begin(), {Element::Kind::comment, "[The variations are too long for this page.]"});
  std::erase_if(steps, [](const Step& step) { return step.in_variation; });
  const std::vector<std::size_t> moves = detail::main_line(movetext);
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i].element = moves.at(i);
}

}  // namespace

void ReplayPage::add(Verdict verdict) {
  std::vector<Step> steps;
  // The first replay has respelled the moves that it played, and the published reader fails on some correct spellings.
  const Rules rules = (verdict.error ? rules_ : rules_.with(Correction::san_reading)).in(verdict.variant);
  Verdict again = detail::replay_steps(
      rules, verdict.game, [&](const Step& step) { steps.push_back(step); }, nil, verdict.variant);
  verdict.game.movetext = std::move(again.game.movetext);
  add(std::move(verdict), std::move(steps));
}

void ReplayPage::add(Verdict verdict, std::vector<Step> steps) {
  // The page shows a game as far as it was played.
  if (verdict.error and verdict.error->ply and not steps.empty()) end_at(verdict.game.movetext, steps.back().element);
  if (steps.size() > most_plies) drop_variations(verdict.game.movetext, steps);
  plies_ += steps.size();
  bytes_ += verdict.game.bytes();
  Group& group = group_of(verdict);
  ++group.offered;
  group.kept.push_back({std::move(verdict), std::move(steps)});
  while (is_overfull()) drop_least_wanted_game();
}

ReplayPage::Group& ReplayPage::group_of(const Verdict& verdict) {
  if (verdict.status != Status::ok) return failed_;
  return verdict.game.has_findings() ? with_findings_ : plain_;
}

bool ReplayPage::is_overfull() const {
  const std::size_t games = failed_.kept.size() + with_findings_.kept.size() + plain_.kept.size();
  return games > most_games or plies_ > most_plies or bytes_ > most_bytes;
}

void ReplayPage::drop_least_wanted_game() {
  for (Group* const group : {&plain_, &with_findings_, &failed_}) {
    if (group->kept.empty()) continue;
    plies_ -= group->kept.back().steps.size();
    bytes_ -= group->kept.back().verdict.game.bytes();
    group->kept.pop_back();
    return;
  }
}

std::size_t ReplayPage::left_out() const { return failed_.left_out() + with_findings_.left_out() + plain_.left_out(); }

std::string ReplayPage::summary() const {
  const std::size_t ok = with_findings_.offered + plain_.offered;
  std::string text = fmt::format("{} under {}: {} ok, {} of them with findings; {} not ok.",
                                 support::counted(failed_.offered + ok, "game"), name_of(rules_), support::grouped(ok),
                                 support::grouped(with_findings_.offered), support::grouped(failed_.offered));
  if (left_out() == 0) return text;
  constexpr std::size_t mebibyte = std::size_t{1024} * 1024;
  text += fmt::format(" A page holds at most {} games, {} plies and {} MiB of text, failures and findings first.",
                      most_games, support::grouped(most_plies), most_bytes / mebibyte);
  text += fmt::format(" Left out: {}, {} with findings and {}.", support::counted(failed_.left_out(), "failed game"),
                      support::grouped(with_findings_.left_out()), support::counted(plain_.left_out(), "plain one"));
  return text;
}

std::string ReplayPage::html() const {
  // This many refused moves in variations get a call tree. A refused move that ends a game always gets one.
  std::size_t spare_trees = 50;
  // Each game is written out at once, since one JSON value of all the games would take ten times the memory.
  std::string games;
  for (const Group* const group : {&failed_, &with_findings_, &plain_}) {
    for (const auto& [verdict, steps] : group->kept) {
      if (not games.empty()) games += ',';
      games += support::dump(detail::game_data(rules_, verdict, steps, spare_trees));
    }
  }
  const std::string json =
      fmt::format(R"({{"summary":{},"leftOut":{},"legend":{},"contracts":{},"games":[{}]}})", support::dump(summary()),
                  left_out(), support::dump(tree_legend), support::dump(detail::contract_names()), games);
  namespace files = chess_spec::detail;
  return detail::html_page("chess-spec replay",
                           {files::annotations_js(), files::movetext_js(), files::tree_js(), files::contracts_js(),
                            files::game_view_js(), files::game_list_js(), files::replay_js()},
                           json);
}

}  // namespace chess_spec::traces
