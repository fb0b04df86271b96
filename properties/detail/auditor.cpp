#include "chess_spec/properties/detail/auditor.hpp"

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/observations.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/exhaustive_check.hpp"
#include "chess_spec/properties/generators/detail/fault.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/explain/defects.hpp"

namespace chess_spec::properties::detail {
namespace {

std::optional<contracts::Violation> violation_at_audit(const std::function<void(Rules)>& call, Rules rules) {
  const contracts::Checking checking{contracts::Level::audit()};
  try {
    call(rules);
  } catch (...) { return fault_as_violation(); }
  return std::nullopt;
}

}  // namespace

void Auditor::ending(const RandomGame& game, const Game& position) {
  const auto ending = FIDE::ending_of(position);
  ++counts_.positions;
  if (ending == Ending::checkmate) ++counts_.checkmates;
  if (ending == Ending::stalemate) ++counts_.stalemates;
  const auto judge_ending = [&](Rules rules) { static_cast<void>(Draws{rules}.ending(position)); };
  audit(judge_ending, [&](Counterexample& failure) { failure.game = game; });
}

void Auditor::moves(const RandomGame& game, const Game& position) {
  const auto list_moves = [&](Rules rules) {
    static_cast<void>(Play{rules}.legal_moves(position));
    static_cast<void>(pawn_moves_of_waiting_side(rules, position));
  };
  audit(list_moves, [&](Counterexample& failure) { failure.game = game; });
  for (const Move& mov : FIDE::legal_moves(position)) {
    const auto make_move = [&](Rules rules) { static_cast<void>(GM{rules}.move(position, mov)); };
    audit(make_move, [&](Counterexample& failure) {
      failure.game = game;
      failure.game->moves.push_back(mov);
    });
  }
}

void Auditor::piece(const Set<Piece>& pieces, Piece piece) {
  ++counts_.positions;
  const auto list_moves = [&](Rules rules) {
    PM::type_based_moves(piece, PM::pieces_to_obstacles(pieces));
    if (exists(pieces, type_is(PieceType::king))) static_cast<void>(BM{rules}.possible_moves({pieces, {}}, piece));
  };
  audit(list_moves,
        [&](Counterexample& failure) { failure.value = show_short(piece) + " among " + show_short(pieces); });
}

void Auditor::audit(const std::function<void(Rules)>& call, const std::function<void(Counterexample&)>& describe) {
  while (not gave_up_ and not support::interrupt_requested) {
    const auto violation = violation_at_audit(call, rules_);
    if (not violation) return;
    const auto defect = traces::defect_behind(rules_, [&](Rules other) {
      const auto again = violation_at_audit(call, other);
      return again and again->location() == violation->location();
    });
    Counterexample failure = counterexample_of(*violation);
    describe(failure);
    findings_.push_back({.defect = defect,
                         .shortest = {.property = scope_, .counterexample = failure},
                         .rules = rules_,
                         .failing = {scope_.name}});
    if (defect) {
      rules_ = rules_.with(*defect);
    } else {
      gave_up_ = true;
    }
  }
}

}  // namespace chess_spec::properties::detail
