#include "chess_spec/traces/report/detail/game_data.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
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
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"
#include "chess_spec/traces/report/detail/page.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

namespace chess_spec::traces::detail {
namespace {

const std::vector<const contracts::Site*>& contract_sites() {
  static const auto sites =
      seq_filter(model_sites(), [](const contracts::Site* site) { return detail::is_contract(*site); });
  return sites;
}

/// Whether this contract is the one that was broken. An invariant may be broken in a function of any module.
bool is_broken_by(const contracts::Site& contract, const contracts::Violation& violation) {
  const bool is_invariant = contracts::detail::contract_stated_by(contract.definition) == contracts::Kind::invariant;
  return violation.name() == contract.definition and
         (is_invariant or violation.function().starts_with(contract.module));
}

/// A row [index of the contract, times checked, whether it failed] for each contract that the step checks. One that
/// failed comes first. Counting is slow, so the move is played again here, and only for the steps that are shown.
support::Json checks_data(Rules rules, const Step& step) {
  contracts::Counters counters;
  const contracts::Observing observing{&counters};
  const Attempt result = attempt(rules, step.before, step.written);
  const auto* refused = std::get_if<Refused>(&result);
  support::Json checks = support::Json::array();
  for (std::size_t i = 0; i < contract_sites().size(); ++i) {
    const contracts::Site& site = *contract_sites()[i];
    const std::uint64_t times = counters.at(site).evaluated;
    if (times == 0) continue;
    const bool failed = refused != nullptr and refused->violation and is_broken_by(site, *refused->violation);
    checks.insert(failed ? checks.begin() : checks.end(), support::Json{i, times, failed ? 1 : 0});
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

/// What tree.js reads. To keep the page small, a line is the row [level, text, note, calls, decides, folded].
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

/// The position after a move. A refused move keeps the position before it, and has the reason and the call tree.
support::Json step_data(Rules rules, const Step& step) {
  support::throw_if_interrupted();
  support::Json data = position_data(step.after.value_or(step.before), numbered(step.before, step.san));
  if (step.before.turn == Color::black) data["unnumbered"] = step.san;
  data["checks"] = checks_data(rules, step);
  if (step.move) data["last"] = square_names({step.move->from.square, step.move->to_.square});
  if (step.after) return data;
  const Explanation why = explain(rules, step.before, step.written);
  data["refused"] = true;
  if (why.ruling) data["blamed"] = square_names(why.ruling->squares);
  if (step.in_variation and why.status == Status::illegal) data["why"] = why.sentence;
  const MoveTree tree = move_tree(rules, step.before, step.written, {.folded_levels = 2});
  if (not tree.lines.empty()) data["tree"] = tree_data(tree);
  return data;
}

/// The name by which movetext.js knows this kind of element.
const char* script_name_of(Element::Kind kind) {
  switch (kind) {
    case Element::Kind::move: return "move";
    case Element::Kind::comment: return "comment";
    case Element::Kind::nag: return "nag";
    case Element::Kind::open: return "open";
    case Element::Kind::close: break;
  }
  return "close";
}

/// The moves of a game, as movetext.js reads them.
struct MovesData {
  support::Json steps = support::Json::array();  ///< the start, and the position after each move
  support::Json movetext =
      support::Json::array();  ///< rows [kind, value], where a move's value is its index in `steps`

  void add_step(support::Json step) {
    movetext.push_back(support::Json::array({script_name_of(Element::Kind::move), steps.size()}));
    steps.push_back(std::move(step));
  }
  /// An empty comment is left out.
  void add_text(Element::Kind kind, std::string_view text) {
    if (kind == Element::Kind::comment and support::trimmed(text).empty()) return;
    movetext.push_back(support::Json::array({script_name_of(kind), support::trimmed(text)}));
  }
};

/// Walks the movetext beside the steps of its replay, as far as it was played.
MovesData moves_data(Rules rules, const Game& start, const std::vector<Element>& movetext,
                     const std::vector<Step>& steps, std::size_t& spare_trees) {
  MovesData data;
  data.add_step(position_data(start, "Start"));
  auto next_step = steps.begin();
  for (std::size_t i = 0; i < movetext.size(); ++i) {
    const Element& element = movetext[i];
    const bool has_step = next_step != steps.end() and next_step->element == i;
    std::string_view text = element.text;
    if (element.kind == Element::Kind::move) {
      if (not has_step) break;
      data.add_step(step_data(rules, *next_step));
    } else {
      // The replay has made a comment of a variation from its refused move on. That move is taken out again.
      if (has_step and spare_trees > 0) {
        --spare_trees;
        data.add_step(step_data(rules, *next_step));
        text.remove_prefix(next_step->san.size());
      }
      data.add_text(element.kind, text);
    }
    if (has_step) ++next_step;
  }
  return data;
}

/// A row [name, value] for each tag.
support::Json tags_data(const PgnGame& game) {
  support::Json rows = support::Json::array();
  for (const Tag& tag : game.tags) rows.push_back(support::Json::array({tag.name, tag.value}));
  return rows;
}

/// A row [place, message] for each of the game's findings, or else for each of its other warnings.
support::Json warnings_data(const PgnGame& game, bool findings) {
  support::Json rows = support::Json::array();
  for (const Warning& warning : game.warnings) {
    if (warning.finding == findings)
      rows.push_back(support::Json::array({fmt::format("Line {}", warning.line), warning.message}));
  }
  return rows;
}

}  // namespace

support::Json game_data(Rules rules, const Verdict& verdict, const std::vector<Step>& steps, std::size_t& spare_trees) {
  const PgnGame& game = verdict.game;
  const auto& error = verdict.error;
  std::vector<std::string> title = title_parts(game);
  if (title.empty()) title.push_back(fmt::format("Game {}", game.number));
  support::Json data{{"title", title},
                     {"result", game.forfeit.empty() ? result_to_write(game) : game.forfeit},
                     {"findings", warnings_data(game, /*findings=*/true)},
                     {"number", game.number},
                     {"file", game.file},
                     {"line", error ? error->place.line : game.line},
                     {"status", name_of(verdict.status)},
                     {"verdict", error ? error->message : outcome_of(verdict)},
                     {"notes", error ? error->notes : std::vector<std::string>{}},
                     {"tags", tags_data(game)},
                     {"warnings", warnings_data(game, /*findings=*/false)}};
  if (verdict.start) {
    MovesData moves = moves_data(rules, *verdict.start, game.movetext, steps, spare_trees);
    data["steps"] = std::move(moves.steps);
    data["movetext"] = std::move(moves.movetext);
  }
  if (error and error->violation and error->ply == nil) {
    // The model failed outside any one move, so no step has the clause.
    const contracts::Violation& violation = *error->violation;
    data["clause"] = clause_data({.contract = violation.name(),
                                  .words = violation.meaning(),
                                  .source = violation.clause(),
                                  .location = violation.location()});
  }
  return data;
}

support::Json contract_names() { return seq_image(contract_sites(), &contracts::Site::name); }

}  // namespace chess_spec::traces::detail
