#include "chess_spec/vectors/topics/conditions.hpp"

#include <utility>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/vectors/topics/situation.hpp"

namespace chess_spec::detail::vectors {

Condition position(PositionTest test) {
  return {[test = std::move(test)](const Situation& at, Wing /*wing*/) { return test(at); }};
}

Condition some_move(Set<Move> Situation::*moves, std::vector<MoveTest> tests) {
  return {[moves, tests = std::move(tests)](const Situation& at, Wing wing) {
    return exists(at.*moves, [&](const Move& m) {
      return at.wing_of(m) == wing and forall(tests, [&](const MoveTest& test) { return test(at, m); });
    });
  }};
}

bool in_check(const Situation& at) { return not at.checkers.empty(); }
bool is_mate(const Situation& at) { return at.legal.empty() and in_check(at); }
bool is_stalemate(const Situation& at) { return at.legal.empty() and not in_check(at); }

MoveTest is_not(MoveTest test) {
  return [test = std::move(test)](const Situation& at, const Move& m) { return not test(at, m); };
}
MoveTest by(PieceType type) {
  return [type](const Situation& /*at*/, const Move& m) { return m.from.type == type; };
}
bool captures(const Situation& at, const Move& mov) {
  return exists(FIDE::captured_by(at.pieces(), mov), color_is(at.enemy()));
}
bool castles(const Situation& at, const Move& mov) { return at.laws().is_castling(at.pieces(), mov); }
bool promotes(const Situation& /*at*/, const Move& mov) { return mov.to_.type != mov.from.type; }
bool steps_twice(const Situation& /*at*/, const Move& mov) {
  return mov.from.type == PieceType::pawn and FIDE::ranks_ahead(mov.from, mov.to_.square) == 2;
}
bool answers_check(const Situation& at, const Move& mov) {
  return in_check(at) and (at.laws().checks_after(at.pieces(), mov) & at.checkers).empty();
}
bool is_only_move(const Situation& at, const Move& mov) { return at.legal == Set{mov}; }
bool by_pinned_piece(const Situation& at, const Move& mov) { return is_pinned(at.pieces(), mov.from); }
bool checks(const Situation& at, const Move& mov) { return not checks_given(at, mov).empty() and not mates(at, mov); }
bool mates(const Situation& at, const Move& mov) {
  return not checks_given(at, mov).empty() and at.laws().is_checkmate(at.laws().game_after(at.game(), mov));
}
bool discovers_check(const Situation& at, const Move& mov) { return not(checks_given(at, mov) & at.pieces()).empty(); }

Piece king_of(const Set<Piece>& pieces, Color color) {
  return iota(pieces, type_is(PieceType::king) and color_is(color));
}

Set<Piece> checks_given(const Situation& at, const Move& mov) {
  return FIDE::checks_on(at.laws().pieces_after(at.pieces(), mov), at.enemy());
}

Set<Piece> aiming_through(const Set<Piece>& pieces, Piece piece, int others) {
  const Coordinate kings_square = king_of(pieces, piece.color).square;
  const auto aims = [&](Piece enemy) {
    if (enemy.type == PieceType::pawn or not FIDE::has_shape(enemy, kings_square)) return false;
    const Set<Piece> between = FIDE::pieces_between(pieces, enemy.square, kings_square);
    return between.contains(piece) and card(between) == 1 + others;
  };
  return filter(pieces, color_is(FIDE::opponent(piece.color)) and aims);
}

bool is_pinned(const Set<Piece>& pieces, Piece piece) { return not aiming_through(pieces, piece).empty(); }

}  // namespace chess_spec::detail::vectors
