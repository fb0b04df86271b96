#include "chess_spec/proof/prover/wishes.hpp"

#include <cstddef>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {
namespace {

constexpr std::size_t pawns_a_side = 8;

/// A set with a member for each piece of that colour that is or was a pawn, as far as one too many of each type.
/// `are_promoted` gets the condition that any is no pawn now.
Set<int> pawns_used(const Set<Piece>& pieces, Color color, Condition& are_promoted) {
  using enum PieceType;
  Members<int> used;
  for (const PieceType type : {pawn, queen, rook, bishop, knight}) {
    const Set<Piece> these = filter(pieces, type_is(type) and color_is(color));
    const std::size_t at_first = type == pawn ? 0 : (type == queen ? 1 : 2);
    if (type != pawn) are_promoted = are_promoted | these.has_more_than(at_first);
    for (std::size_t extra = 0; extra <= pawns_a_side; ++extra)
      used.push_back({static_cast<int>(used.size()), these.has_more_than(at_first + extra)});
  }
  return Set<int>{used};
}

/// A move checks with the piece that moves, or uncovers a bishop, rook or queen, or both.
Condition has_a_possible_check(const Game& game) {
  const auto found = outcomes_of<Set<Piece>>([&] { return FIDE::checks_on(game.board.board_state, game.turn); });
  const Set<Piece> checks = found.results.at(0).second;
  const Set<Piece> from_near = filter(checks, type_is(PieceType::pawn)) | filter(checks, type_is(PieceType::knight));
  return ~checks.has_more_than(2) & ~from_near.has_more_than(1);
}

/// If the waiting side has just made a double step, it could have.
bool has_a_possible_last_move(const Game& game) {
  if (game.board.history.empty()) return true;
  const Move last = hd(game.board.history);
  if (last.from.color == game.turn or last.from.type != PieceType::pawn or
      not FIDE::is_double_step(last.from, last.to_.square))
    return true;
  const Set<Piece>& pieces = game.board.board_state;
  return FIDE::pieces_on(pieces, last.from.square).empty() and
         FIDE::pieces_between(pieces, last.from.square, last.to_.square).empty() and
         FIDE::checks_on((pieces - Set{last.to_}) | Set{last.from}, game.turn).empty();
}

bool waiting_side_moved_last(const Game& game) {
  if (game.board.history.empty()) return true;
  const Move last = hd(game.board.history);
  return last.to_.color != game.turn and game.board.board_state.contains(last.to_) and
         FIDE::pieces_on(game.board.board_state, last.from.square).empty();
}

}  // namespace

Wishes wishes_for(const Game& game) {
  Condition are_promoted = no;
  Condition is_a_set_up = has_a_possible_check(game) & truth_of([&] { return has_a_possible_last_move(game); });
  for (const Color color : {Color::white, Color::black})
    is_a_set_up = is_a_set_up & ~pawns_used(game.board.board_state, color, are_promoted).has_more_than(pawns_a_side);
  const auto is_shorter_than = [&](long entries) { return Nat::less(len(game.board.history), entries); };
  return {is_a_set_up,
          {is_shorter_than(1), is_shorter_than(2), truth_of([&] { return waiting_side_moved_last(game); }),
           is_shorter_than(4), is_shorter_than(16), ~are_promoted}};
}

}  // namespace chess_spec::detail::proof
