#include "chess_spec/traces/report/detail/step_data.hpp"

#include <string>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/tried_move.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/report/detail/contract_data.hpp"
#include "chess_spec/traces/report/detail/page.hpp"

namespace chess_spec::traces::detail {
namespace {

support::Json position_data(Rules rules, const Game& position, const std::string& label) {
  const BoardState& state = position.board.board_state;
  support::Json data{{"label", label}, {"fen", to_fen(rules.variant(), position)}};
  const auto kings = filter(state, type_is(PieceType::king) and color_is(position.turn));
  if (card(kings) == 1 and BM::in_check(state, position.turn)) data["check"] = square_names({any_in(kings).square});
  return data;
}

/// Where the move starts and ends. A castling of Chess960 has that for both pieces, since either may be the only one to
/// move.
std::vector<Coordinate> squares_to_mark(Rules rules, const Game& game, const Move& mov) {
  if (not rules.plays_chess960() or not Chess960::is_onto_own_rook(game.board.board_state, mov))
    return {mov.from.square, mov.to_.square};
  const Castling castling = Chess960::castling_of(mov);
  const Set squares{castling.king.square, castling.king_to, castling.rook.square, castling.rook_to};
  return {squares.begin(), squares.end()};
}

/// What tree.js reads. To keep the page small, a line is the row [level, text, note, calls, decides, folded].
support::Json tree_data(const MoveTree& tree) {
  support::Json lines = support::Json::array();
  for (const TreeLine& line : tree.lines)
    lines.push_back({line.level, line.text, line.note, line.calls, line.decides ? 1 : 0, line.folded ? 1 : 0});
  return {{"lines", std::move(lines)}, {"decider", tree.decider}, {"place", tree.location}};
}

/// The contracts, the clause and the tree all tell of one evaluation, so that they agree.
void add_refusal(Rules rules, const Step& step, support::Json& data) {
  const TriedMove tried{rules, step.before, step.written};
  const Explanation& why = tried.explanation;
  const ContractChecks checks{[&] { tried.evaluate(rules); }};
  const MoveTree tree = move_tree(rules, step.before, step.written, {.folded_levels = 2});
  data["refused"] = true;
  data["checks"] = checks.rows();
  if (why.ruling) data["blamed"] = square_names(why.ruling->squares);
  if (step.in_variation and why.status == Status::illegal) data["why"] = why.sentence;
  if (not tree.lines.empty()) data["tree"] = tree_data(tree);
  if (why.violation) {
    data["clause"] = violation_data(*why.violation);
  } else if (tree.failed and checks.violation()) {
    data["clause"] = clause_data(*checks.violation(), tree.failed->evidence);
    if (not why.contract.empty() and why.contract != tree.failed->contract) data["clause"]["reading"] = why.contract;
  }
}

}  // namespace

support::Json start_data(Rules rules, const Game& start) { return position_data(rules, start, "Start"); }

support::Json step_data(Rules rules, const Step& step) {
  support::throw_if_interrupted();
  support::Json data = position_data(rules, step.after.value_or(step.before), numbered(step.before, step.san));
  if (step.before.turn == Color::black) data["unnumbered"] = step.san;
  if (step.move) data["last"] = square_names(squares_to_mark(rules, step.before, *step.move));
  if (step.after) {
    data["checks"] = ContractChecks{[&] { attempt(rules, step.before, step.written); }}.rows();
  } else {
    add_refusal(rules, step, data);
  }
  return data;
}

}  // namespace chess_spec::traces::detail
