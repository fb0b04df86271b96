#include "chess_spec/traces/report/detail/game_data.hpp"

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
#include "chess_spec/traces/report/coverage.hpp"
#include "chess_spec/traces/report/detail/page.hpp"
#include "chess_spec/traces/report/replay_page.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

namespace chess_spec::traces::detail {
namespace {

const std::vector<const contracts::Site*>& contract_sites() {
  static const auto sites =
      seq_filter(model_sites(), [](const contracts::Site* site) { return detail::is_contract(*site); });
  return sites;
}

/// [contract, times, failed] for what a step checks, with the one that failed first. Counting is slow, so it is done
/// only for the steps that are shown.
support::Json checks_of(Rules rules, const Step& step) {
  contracts::Counters counters;
  const contracts::Observing observing{&counters};
  const Attempt result = attempt(rules, step.before, step.written);
  const auto* refused = std::get_if<Refused>(&result);
  support::Json checks = support::Json::array();
  for (std::size_t i = 0; i < contract_sites().size(); ++i) {
    const contracts::Site& site = *contract_sites()[i];
    const bool failed =
        refused != nullptr and refused->violation and refused->violation->name() == site.definition and
        (site.definition.starts_with("inv_") or refused->violation->function().starts_with(site.module));
    const std::uint64_t times = counters.at(site).evaluated;
    if (times > 0) checks.insert(failed ? checks.begin() : checks.end(), support::Json{i, times, failed ? 1 : 0});
  }
  return checks;
}

support::Json clause_data(const FailedClause& clause) {
  return {{"contract", clause.contract},
          {"words", clause.words},
          {"source", clause.source},
          {"place", clause.location},
          {"evidence", clause.evidence}};
}

/// A line is [level, text, note, calls, decides, folded].
support::Json tree_data(const MoveTree& tree) {
  support::Json lines = support::Json::array();
  for (const TreeLine& line : tree.lines)
    lines.push_back({line.level, line.text, line.note, line.calls, line.decides ? 1 : 0, line.folded ? 1 : 0});
  return {{"lines", std::move(lines)},
          {"decider", tree.decider},
          {"place", tree.location},
          {"clause", tree.failed ? clause_data(*tree.failed) : support::Json{}}};
}

support::Json position_data(const Game& position, const std::string& label) {
  const BoardState& state = position.board.board_state;
  support::Json data{{"label", label}, {"fen", to_fen(position)}};
  const auto kings = filter(state, type_is(PieceType::king) and color_is(position.turn));
  if (card(kings) == 1 and BM::in_check(state, position.turn)) data["check"] = square_names({any_in(kings).square});
  return data;
}

support::Json step_data(Rules rules, const Step& step) {
  support::throw_if_interrupted();
  support::Json data = position_data(step.after.value_or(step.before), numbered(step.before, step.san));
  if (step.before.turn == Color::black) data["unnumbered"] = step.san;
  data["checks"] = checks_of(rules, step);
  if (step.move) data["last"] = square_names({step.move->from.square, step.move->to_.square});
  if (step.after) return data;
  const Explanation why = explain(rules, step.before, step.written);
  data["refused"] = true;
  if (why.ruling) data["blamed"] = square_names(why.ruling->squares);
  if (step.in_variation and why.status == Status::illegal) data["why"] = why.sentence;
  if (const MoveTree tree = move_tree(rules, step.before, step.written, {.folded_levels = 2}); not tree.lines.empty())
    data["tree"] = tree_data(tree);
  return data;
}

/// Gives the data its `steps`, and its `movetext`: a list of [kind, value], where a move's value is its step.
void add_moves(support::Json& data, Rules rules, const Verdict& verdict, const std::vector<Step>& steps,
               std::size_t& trees) {
  constexpr std::array kinds{"move", "comment", "nag", "open", "close"};
  support::Json shown = support::Json::array({position_data(*verdict.start, "Start")});
  support::Json movetext = support::Json::array({support::Json::array({"move", 0})});
  auto step = steps.begin();
  for (std::size_t i = 0; i < verdict.game.movetext.size(); ++i) {
    const Element& element = verdict.game.movetext[i];
    const bool is_comment = element.kind == Element::Kind::comment;
    const Step* here = step != steps.end() and step->element == i ? &*step++ : nullptr;
    std::string_view text = element.text;
    if (here != nullptr and (not is_comment or trees > 0)) {
      trees -= is_comment ? 1 : 0;
      movetext.push_back(support::Json::array({"move", shown.size()}));
      shown.push_back(step_data(rules, *here));
      if (is_comment) text.remove_prefix(here->san.size());
    }
    if (element.kind == Element::Kind::move and here == nullptr) break;
    if (element.kind != Element::Kind::move and not(is_comment and support::trimmed(text).empty()))
      movetext.push_back(
          support::Json::array({kinds.at(static_cast<std::size_t>(element.kind)), support::trimmed(text)}));
  }
  data["steps"] = std::move(shown);
  data["movetext"] = std::move(movetext);
}

}  // namespace

/// A step refers to a contract by its place in this list.
support::Json contract_names() { return seq_image(contract_sites(), &contracts::Site::name); }

/// What the page's script is told of a game. Each illegal move in a variation uses one of the `spare_trees`, and
/// without one it stays a comment.
support::Json game_data(Rules rules, const Verdict& verdict, const std::vector<Step>& steps, std::size_t& spare_trees) {
  const PgnGame& game = verdict.game;
  const auto& error = verdict.error;
  support::Json tags = support::Json::array();
  for (const Tag& tag : game.tags) tags.push_back(support::Json::array({tag.name, tag.value}));
  support::Json findings = support::Json::array();
  support::Json warnings = support::Json::array();
  for (const Warning& warning : game.warnings)
    (warning.finding ? findings : warnings)
        .push_back(support::Json::array({fmt::format("Line {}", warning.line), warning.message}));
  std::vector<std::string> title = detail::title_parts(game);
  if (title.empty()) title.push_back(fmt::format("Game {}", game.number));
  support::Json data{{"title", title},
                     {"result", game.forfeit.empty() ? detail::result_to_write(game) : game.forfeit},
                     {"findings", std::move(findings)},
                     {"number", game.number},
                     {"file", game.file},
                     {"line", error ? error->place.line : game.line},
                     {"status", name_of(verdict.status)},
                     {"verdict", error ? error->message : outcome_of(verdict)},
                     {"notes", error ? error->notes : std::vector<std::string>{}},
                     {"tags", std::move(tags)},
                     {"warnings", std::move(warnings)}};
  if (verdict.start) add_moves(data, rules, verdict, steps, spare_trees);
  if (error and error->violation and error->ply == nil) {
    // The model failed outside any one move, so no step has the clause.
    const contracts::Violation& violation = *error->violation;
    data["clause"] = clause_data({violation.name(), violation.meaning(), violation.clause(), violation.location()});
  }
  return data;
}

}  // namespace chess_spec::traces::detail
