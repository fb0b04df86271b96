#include "chess_spec/proof/search/example.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/short_game.hpp"
#include "chess_spec/proof/shrinking.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::detail::proof {
namespace {

using traces::detail::Way;

/// Whether the game is in scope, the move is legal there, and the expression is as sought.
bool meets(const Goal& goal, const Game& game, const std::optional<Move>& mov) {
  const contracts::Checking checking{contracts::Level::all()};
  const Board& board = game.board;
  if (not all_differ_in(board.board_state, square_of) or not has_pieces_in_scope(board) or
      not may_have_its_last_move(goal.rules, board) or not is_out_of_check(board, FIDE::opponent(game.turn)))
    return false;
  try {
    if (mov and not Play{goal.rules}.is_legal(game, *mov)) return false;
  } catch (const contracts::Violation&) { return false; }
  try {
    return evaluate(*goal.expression, {goal.rules, &game, mov}).truth() == goal.seeks_truth;
  } catch (const contracts::Violation&) { return not goal.seeks_truth; }
}

/// The game as a FEN alone: with its own castling rights, with none, or with no history at all.
std::optional<SetUp> set_up_like(Rules rules, const Game& game, Demand demand, const Fails& is_good) {
  const SetUp full = FIDE::Under{rules}.position_of(game);
  SetUp without_rights = full;
  without_rights.castling_rooks = Set<Piece>{};
  const SetUp without_history{.pieces = full.pieces, .turn = full.turn, .castling_rooks = nil, .variant = full.variant};
  for (const SetUp& tried : {full, without_rights, without_history}) {
    if (first_flaw(tried, demand) == nil and is_good(composed(tried))) return tried;
  }
  return nil;
}

}  // namespace

std::optional<Example> example_from(const Goal& goal, const Candidate& candidate) {
  const Rules rules = goal.rules;
  const std::optional<Move> mov = goal.expression->is_about_a_move() ? std::optional{move_in(candidate.question)} : nil;
  const Fails is_good = [&](const Game& game) { return meets(goal, game, mov); };
  // The rules may have a defect, so the contracts run only where the goal is judged.
  const contracts::Checking unchecked{contracts::Level::off()};
  if (not is_good(game_in(candidate))) return nil;
  const Game game = without_needless_parts(rules, game_in(candidate), is_good);
  for (const Demand demand : {Demand::reachable, Demand::playable}) {
    if (const auto set_up = set_up_like(rules, game, demand, is_good))
      return Example{{rules, composed(*set_up), mov, Way{traces::to_fen(*set_up)}}, demand == Demand::reachable};
  }
  const Piece still = mov ? mov->from : iota(game.board.board_state, type_is(PieceType::king) and color_is(game.turn));
  if (const auto played = short_game(rules, game, still, is_good))
    return Example{{rules, played->end, mov, Way{traces::to_fen(played->start), played->moves}},
                   is_reachable(rules, played->end)};
  return Example{{rules, game, mov, nil}, is_reachable(rules, game)};
}

std::string doubt_from(const Goal& goal, const Candidate& candidate) {
  const Game game = [&] {
    const contracts::Checking unchecked{contracts::Level::off()};
    return game_in(candidate);
  }();
  const contracts::Checking checking{contracts::Level::all()};
  std::string place = traces::to_fen(FIDE::Under{goal.rules}.position_of(game));
  std::optional<Move> mov;
  if (goal.expression->is_about_a_move()) {
    const Piece piece = piece_numbered(candidate.question.piece);
    if (const auto broken =
            traces::detail::violation_in([&] { return BM{goal.rules}.possible_moves(game.board, piece); }))
      return fmt::format("the model cannot give the moves of {} in {}: it {}", show_short(piece), place,
                         traces::headline(*broken));
    if (candidate.question.target == candidate.question.piece)
      return fmt::format("the prover cannot rule out that the model fails on the moves of {}", show_short(piece));
    mov = move_in(candidate.question);
    place = show_short(*mov) + " in " + place;
  }
  if (const auto broken = traces::detail::violation_in([&] { evaluate(*goal.expression, {goal.rules, &game, mov}); }))
    return fmt::format("the expression has no value for {}: it {}. Guard that part", place, traces::headline(*broken));
  return fmt::format("the prover cannot rule out cases like {}, though that is none", place);
}

}  // namespace chess_spec::detail::proof
