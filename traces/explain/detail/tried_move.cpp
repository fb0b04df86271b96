#include "chess_spec/traces/explain/detail/tried_move.hpp"

#include <numeric>
#include <optional>
#include <string_view>
#include <variant>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/rulings.hpp"

namespace chess_spec::traces::detail {
namespace {

template <class T>
bool is_same_value(const contracts::Value& value, const std::optional<T>& wanted) {
  const T* held = value.get_if<T>();
  return held != nullptr and *held == wanted;
}

/// False too if the model breaks on the question.
bool is_impossible(Rules rules, const Game& game, const Move& mov) {
  try {
    return not Play{rules}.is_legal(game, mov);
  } catch (const contracts::Violation&) { return false; }
}

/// With preconditions off, GM`move would make any move. Its precondition is then called by name.
void offer_to_game(Rules rules, const Game& game, const Move& mov) {
  if (contracts::level().checks(contracts::Kind::precondition)) {
    static_cast<void>(GM{rules}.move(game, mov));
  } else {
    static_cast<void>(GM{rules}.pre_move(game, mov));
  }
}

/// A knight or a king makes its move in one step, and any other piece goes square by square.
Direction direction_of(const Move& mov) {
  const int files = mov.to_.square.x - mov.from.square.x;
  const int ranks = mov.to_.square.y - mov.from.square.y;
  const bool one_step = mov.from.type == PieceType::knight or mov.from.type == PieceType::king;
  const int steps = one_step ? 1 : std::gcd(files, ranks);
  return {files / steps, ranks / steps};
}

}  // namespace

TriedMove::TriedMove(Rules rules, const Game& game, std::string_view text) : explanation{explain(rules, game, text)} {
  if (const auto defects = deciding_corrections(rules, game, text); not defects.empty()) defect = defects.front();
  if (const auto& ruling = explanation.ruling) {
    target = ruling->target;
    piece = ruling->piece;
    move = ruling->move;
    squares = ruling->squares;
  }
  // The published reader may take the text for another move than the Laws do.
  const Attempt result = attempt(rules, game, text);
  if (const auto* played = std::get_if<Played>(&result)) {
    target = played->move.to_.square;
    piece = played->move.from;
    move = played->move;
  }
  if (target) squares.push_back(*target);

  // The reader stops most illegal moves by finding no piece for them, which says little. GM`move says why.
  if (explanation.status == Status::illegal and move and is_impossible(rules, game, *move)) {
    evaluate = [&game, mov = *move](Rules these) { offer_to_game(these, game, mov); };
  } else {
    evaluate = [&game, text](Rules these) { attempt(these, game, text); };
  }
}

bool TriedMove::has_reason(Reason reason) const { return explanation.ruling and explanation.ruling->reason == reason; }

bool TriedMove::is_piece(const contracts::Value& value) const { return is_same_value(value, piece); }

bool TriedMove::is_piece_or_move(const contracts::Value& value) const {
  return is_piece(value) or is_same_value(value, move);
}

bool TriedMove::goes_to_target(const contracts::Value& value) const {
  const auto goes_there = [&](const Move& mov) { return mov.to_.square == target; };
  if (const auto* mov = value.get_if<Move>()) return goes_there(*mov);
  if (const auto* mov = value.get_if<std::optional<Move>>()) return *mov and goes_there(**mov);
  const auto* moves = value.get_if<Set<Move>>();
  return moves != nullptr and exists(*moves, goes_there);
}

bool TriedMove::is_direction(const contracts::Value& value) const {
  return move and is_same_value<Direction>(value, direction_of(*move));
}

bool TriedMove::is_attacker(const contracts::Value& value) const {
  const bool attacked = has_reason(Reason::castling_out_of_check) or has_reason(Reason::castling_through_check) or
                        has_reason(Reason::castling_into_check);
  const auto* other = value.get_if<Piece>();
  // Such a ruling names the attacker's square last.
  return attacked and other != nullptr and other->square == explanation.ruling->squares.back();
}

}  // namespace chess_spec::traces::detail
