#include "chess_spec/vectors/tempting_moves.hpp"

#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::vectors {
namespace {

/// Straight ahead whatever is there, two squares from one rank too far, and past any enemy piece as if en passant.
Set<Move> tempting_pawn_moves(const Set<Piece>& pieces, Piece pawn) {
  const auto passes_an_enemy = [&](Coordinate c) {
    return FIDE::is_diagonal_step(pawn, c) and FIDE::pieces_on(pieces, c).empty() and
           exists(pieces, square_is({c.x, pawn.square.y}) and color_is(FIDE::opponent(pawn.color)));
  };
  Set<Coordinate> targets =
      filter(FIDE::squares_in_shape(pawn), [&](Coordinate c) { return c.x == pawn.square.x or passes_an_enemy(c); });
  if (FIDE::own_rank(pawn.color, pawn.square) == 3)
    targets = targets | Set{Coordinate{pawn.square.x, pawn.color == Color::white ? 5 : 4}};
  return FIDE::moves_to(pawn, targets);
}

Set<Move> tempting_castlings(Variant variant, const Set<Piece>& pieces, Piece king) {
  if (variant == Variant::chess960) return FIDE::Guidelines::moves_onto_rooks(pieces, king);
  return filter(Set{FIDE::castling(king.color, 3), FIDE::castling(king.color, 7)},
                [&](const Move& m) { return m.from == king; });
}

}  // namespace

Set<Move> tempting_moves(Variant variant, const Game& game) {
  const Set<Piece>& pieces = game.board.board_state;
  return dunion(filter(pieces, color_is(game.turn)), [&](Piece p) {
    Set<Move> within_reach = FIDE::Under{variant}.moves_within_reach(game.board, p);
    if (p.type == PieceType::king) return within_reach | tempting_castlings(variant, pieces, p);
    if (p.type != PieceType::pawn) return within_reach;
    const auto unpromoted =
        image(within_reach, [&](const Move& m) { return BM::piece_coord_to_move(p, m.to_.square); });
    return within_reach | unpromoted | tempting_pawn_moves(pieces, p);
  });
}

}  // namespace chess_spec::detail::vectors
