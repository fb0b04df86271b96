#include "chess_spec/properties/generators/detail/near_misses.hpp"

#include <rapidcheck.h>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {
namespace {

void add_any_piece(SetUp& set_up) { set_up.pieces = set_up.pieces | Set{*any_piece()}; }

void remove_a_piece(SetUp& set_up) {
  if (not set_up.pieces.empty()) set_up.pieces = set_up.pieces - Set{*rc::gen::elementOf(set_up.pieces)};
}

void pass_the_turn(SetUp& set_up) { set_up.turn = FIDE::opponent(set_up.turn); }

void add_material(SetUp& set_up) {
  const Piece like = *any_piece();
  for (int i = *between(1, 10); i > 0 and like.type != PieceType::king; --i)
    add_if_free(set_up.pieces, {like.type, {*between(1, 8), *between(2, 7)}, like.color});
}

void add_checks(SetUp& set_up) {
  using enum PieceType;
  for (const Piece target : filter(set_up.pieces, type_is(king) and color_is(set_up.turn))) {
    for (int i = *between(1, 3); i > 0; --i) {
      // Where the king could go if it were such a piece, such a piece of the opponent's is aimed at it.
      const PieceType type = *rc::gen::element(pawn, knight, bishop, rook);
      const auto places = FIDE::squares_in_shape({type, target.square, target.color});
      if (not places.empty())
        add_if_free(set_up.pieces, {type, *rc::gen::elementOf(places), FIDE::opponent(target.color)});
    }
  }
}

void add_castling_right(SetUp& set_up) {
  const Color color = *any_color();
  const Piece rook = FIDE::rooks_part(FIDE::castling(color, *rc::gen::element(3, 7))).from;
  set_up.castling_rooks = set_up.castling_rooks.value_or(Set<Piece>{}) | Set{rook};
}

void add_double_step(SetUp& set_up) {
  const int x = *between(1, 8);
  const bool by_black = set_up.turn == Color::white;
  const int crossed_rank = by_black ? 6 : 3;
  set_up.en_passant = Coordinate{x, one_in(4) ? *between(1, 8) : crossed_rank};
  if (not one_in(4)) add_if_free(set_up.pieces, {PieceType::pawn, {x, by_black ? 5 : 4}, FIDE::opponent(set_up.turn)});
}

// One roll from 1 to 100 settles which kind of near move is drawn. The next two functions read it.

/// The pieces that may make the move: mostly the mover's own, in one of five rolls the king, and in one of ten any.
Set<Piece> near_movers(const Game& game, int roll) {
  const Set<Piece>& all = game.board.board_state;
  const Set<Piece> own = filter(all, color_is(game.turn));
  const Set<Piece> kings = filter(own, type_is(PieceType::king));
  if (own.empty() or roll <= 10) return all;
  return not kings.empty() and roll <= 30 ? kings : own;
}

/// The squares that it may go to: mostly those that fit the piece, often a king's castlings, and at times any.
Set<Coordinate> near_targets(Piece piece, int roll) {
  const auto is_two_along_rank = [&](Coordinate c) {
    return c.y == piece.square.y and FIDE::files_apart(c, piece.square) == 2;
  };
  Set<Coordinate> targets = FIDE::squares_in_shape(piece);
  if (piece.type == PieceType::king and roll % 2 == 0) targets = filter(FIDE::squares(), is_two_along_rank);
  if (targets.empty() or roll % 10 == 5) targets = FIDE::squares() - Set{piece.square};
  return targets;
}

}  // namespace

Move draw_near_move(const Game& game) {
  using enum PieceType;
  const int roll = *between(1, 100);
  const Piece piece = *rc::gen::elementOf(near_movers(game, roll));
  const Coordinate target = *rc::gen::elementOf(near_targets(piece, roll));
  // At times a pawn fails to promote, or a piece promotes that may not.
  const bool promotes = FIDE::must_promote(piece, target) ? not one_in(4) : roll % 25 == 1;
  const PieceType type = promotes ? *rc::gen::element(queen, rook, bishop, knight, king) : piece.type;
  return {piece, Piece{type, target, piece.color}};
}

SetUp draw_near_set_up(SetUp set_up) {
  for (int i = *between(0, 2); i > 0; --i) {
    const auto change = *rc::gen::element(&add_any_piece, &remove_a_piece, &pass_the_turn, &add_material, &add_checks,
                                          &add_castling_right, &add_double_step);
    change(set_up);
  }
  return set_up;
}

}  // namespace chess_spec::properties::detail
