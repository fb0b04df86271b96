#pragma once

// The words in which several groups of topics are stated. `legal(castles, mates)` is the condition that some legal move
// castles and mates.

#include <functional>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/vectors/topics/situation.hpp"

namespace chess_spec::detail::vectors {

using PositionTest = std::function<bool(const Situation&)>;
using MoveTest = std::function<bool(const Situation&, const Move&)>;

/// A condition on moves is met on the wing of the move that meets it. One on the position is met on both, or neither.
struct Condition {
  std::function<bool(const Situation&, Wing)> is_met;
};

Condition position(PositionTest test);
/// Some move of that set passes all the tests.
Condition some_move(Set<Move> Situation::*moves, std::vector<MoveTest> tests);
Condition legal(auto... tests) { return some_move(&Situation::legal, {tests...}); }
Condition illegal(auto... tests) { return some_move(&Situation::illegal, {tests...}); }

bool in_check(const Situation& at);
bool is_mate(const Situation& at);
bool is_stalemate(const Situation& at);

MoveTest is_not(MoveTest test);
MoveTest by(PieceType type);
bool captures(const Situation& at, const Move& mov);
bool castles(const Situation& at, const Move& mov);
bool promotes(const Situation& at, const Move& mov);
bool steps_twice(const Situation& at, const Move& mov);  ///< by a pawn, from any rank
bool answers_check(const Situation& at, const Move& mov);
bool is_only_move(const Situation& at, const Move& mov);
bool by_pinned_piece(const Situation& at, const Move& mov);
bool checks(const Situation& at, const Move& mov);  ///< and does not mate
bool mates(const Situation& at, const Move& mov);
bool discovers_check(const Situation& at, const Move& mov);

Piece king_of(const Set<Piece>& pieces, Color color);
/// The pieces that check the opponent after the move.
Set<Piece> checks_given(const Situation& at, const Move& mov);
/// The enemy pieces that aim at this piece's king through it, and through so many others.
Set<Piece> aiming_through(const Set<Piece>& pieces, Piece piece, int others = 0);
bool is_pinned(const Set<Piece>& pieces, Piece piece);

}  // namespace chess_spec::detail::vectors
