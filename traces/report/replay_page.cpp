#include "chess_spec/traces/report/replay_page.hpp"

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/report/detail/game_data.hpp"
#include "chess_spec/traces/report/detail/page.hpp"
#include "chess_spec/traces/report/detail/page_files.hpp"

namespace chess_spec::traces {
namespace {

using detail::Step;

/// For a game that would otherwise not fit a page at all.
void drop_variations(std::vector<Element>& movetext, std::vector<Step>& steps) {
  int depth = 0;
  std::erase_if(movetext, [&](const Element& element) {
    depth += element.kind == Element::Kind::open ? 1 : 0;
    return (element.kind == Element::Kind::close ? depth-- : depth) > 0;
  });
  movetext.insert(movetext.begin(), {Element::Kind::comment, "[The variations are too long for this page.]"});
  std::erase_if(steps, [](const Step& step) { return step.in_variation; });
  const std::vector<std::size_t> moves = detail::main_line(movetext);
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i].element = moves.at(i);
}

}  // namespace

void ReplayPage::add(Verdict verdict) {
  std::vector<Step> steps;
  // The moves that were played have been respelled, and the published reader fails on some correct spellings.
  Verdict again = detail::replay_steps(verdict.error ? rules_ : rules_.with(Correction::san_reading), verdict.game,
                                       [&](const Step& step) { steps.push_back(step); });
  verdict.game.movetext = std::move(again.game.movetext);
  add(std::move(verdict), std::move(steps));
}

void ReplayPage::add(Verdict verdict, std::vector<Step> steps) {
  // The page shows a game as far as it was played.
  if (verdict.error and verdict.error->ply and not steps.empty())
    verdict.game.movetext.resize(steps.back().element + 1);
  if (steps.size() > most_plies) drop_variations(verdict.game.movetext, steps);
  plies_ += steps.size();
  bytes_ += verdict.game.bytes();
  auto& [failed, doubted, plain] = shelves_;
  Shelf& shelf = verdict.status != Status::ok ? failed : verdict.game.has_findings() ? doubted : plain;
  ++shelf.offered;
  shelf.games.emplace_back(std::move(verdict), std::move(steps));
  while (failed.games.size() + doubted.games.size() + plain.games.size() > most_games or plies_ > most_plies or
         bytes_ > most_bytes) {
    auto& games = (not plain.games.empty() ? plain : not doubted.games.empty() ? doubted : failed).games;
    plies_ -= games.back().second.size();
    bytes_ -= games.back().first.game.bytes();
    games.pop_back();
  }
}

std::string ReplayPage::summary() const {
  const auto& [failed, doubted, plain] = shelves_;
  const std::size_t ok = doubted.offered + plain.offered;
  std::string text = fmt::format("{} under {}: {} ok, {} of them with findings; {} not ok.",
                                 support::counted(failed.offered + ok, "game"), name_of(rules_), support::grouped(ok),
                                 support::grouped(doubted.offered), support::grouped(failed.offered));
  const auto left_out = [](const Shelf& shelf) { return shelf.offered - shelf.games.size(); };
  if (left_out(failed) + left_out(doubted) + left_out(plain) == 0) return text;
  return text + fmt::format(
                    " A page holds at most {} games, {} plies and {} MiB of text, failures and findings first. Left "
                    "out: {}, {} with findings and {}.",
                    most_games, support::grouped(most_plies), most_bytes >> 20U,
                    support::counted(left_out(failed), "failed game"), support::grouped(left_out(doubted)),
                    support::counted(left_out(plain), "plain one"));
}

std::string ReplayPage::html() const {
  std::size_t spare_trees = 50;  // the move that ends a game always has its tree
  // Game by game into text, since a tree of all of them would take ten times the room.
  std::string games;
  for (const Shelf& shelf : shelves_) {
    for (const auto& [verdict, steps] : shelf.games)
      games.append(games.empty() ? "" : ",")
          .append(support::dump(detail::game_data(rules_, verdict, steps, spare_trees)));
  }
  using namespace chess_spec::detail;
  return detail::page(
      "chess-spec replay", fmt::format("{}{}{}{}", annotations_js(), movetext_js(), tree_js(), replay_js()),
      fmt::format(R"({{"summary":{},"legend":{},"contracts":{},"games":[{}]}})", support::dump(summary()),
                  support::dump(tree_legend), support::dump(detail::contract_names()), games));
}

}  // namespace chess_spec::traces
