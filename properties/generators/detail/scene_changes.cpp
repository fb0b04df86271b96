#include "chess_spec/properties/generators/detail/scene_changes.hpp"

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/scenes.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Does nothing if that would put two pieces on a square, or the mover on its own target.
void replace_piece(Scene& scene, Piece old, Piece fresh) {
  const auto others = scene.pieces - Set{old};
  if (exists(others, square_is(fresh.square)) or (old == scene.move.from and fresh.square == scene.move.to_.square))
    return;
  scene.pieces = others | Set{fresh};
  if (old == scene.move.from) scene.move = BM::piece_coord_to_move(fresh, scene.move.to_.square);
}

void move_another_piece(Scene& scene) { scene.move = draw_plausible_move(one_of(scene.pieces)); }

void move_elsewhere(Scene& scene) { scene.move = draw_plausible_move(scene.move.from); }

void promote_on_the_way(Scene& scene) {
  scene.move = {scene.move.from, {*any_piece_type(), scene.move.to_.square, scene.move.to_.color}};
}

void forget_the_past(Scene& scene) { scene.history = {}; }

void change_the_turn(Scene& scene) { scene.turn = FIDE::opponent(scene.turn); }

void shift_a_piece(Scene& scene) {
  const Piece piece = one_of(scene.pieces);
  replace_piece(scene, piece, {piece.type, draw_square_near(piece.square), piece.color});
}

void exchange_a_piece(Scene& scene) {
  const Piece piece = one_in(2) ? scene.move.from : one_of(scene.pieces);
  replace_piece(scene, piece, {*any_piece_type(), piece.square, one_in(2) ? piece.color : *any_color()});
}

/// Adds a last move by which one of the pieces came to its square.
void recall_an_arrival(Scene& scene) {
  const Piece piece = one_in(2) ? scene.move.from : one_of(scene.pieces);
  scene.history = cons(Move{{piece.type, draw_square_near(piece.square), piece.color}, piece}, scene.history);
}

/// Adds a last move that lands close to the mover, and that en passant may or may not answer.
void pass_close_by(Scene& scene) {
  const Coordinate mover = scene.move.from.square;
  const Piece passer{one_in(4) ? *any_piece_type() : PieceType::pawn, mover, *any_color()};
  const int x = mover.x + one_of({-2, -1, -1, -1, 1, 1, 1, 2});
  const int y = mover.y + one_of({-1, 0, 0, 0, 0, 1});
  const int ranks = one_of({-2, 1, 2, 2, 2, 2, 3}) * (passer.color == Color::white ? 1 : -1);
  const auto from = PM::coordinate_factory(x, y - ranks);
  const auto to = PM::coordinate_factory(x, y);
  if (not from or not to) return;
  scene.history = cons(BM::piece_coord_to_move({passer.type, *from, passer.color}, *to), scene.history);
  add_if_free(scene.pieces, hd(scene.history).to_);
}

}  // namespace

Scene varied(Scene scene) {
  for (int changes = one_of({0, 0, 1, 1, 2}); changes > 0; --changes) {
    const auto change =
        one_of({move_another_piece, move_elsewhere, promote_on_the_way, forget_the_past, change_the_turn,
                add_a_bystander, shift_a_piece, exchange_a_piece, recall_an_arrival, pass_close_by});
    change(scene);
  }
  return scene;
}

Scene without_mover_or_king(Scene scene) {
  const Set<Piece> kings =
      filter(scene.pieces, type_is(PieceType::king) and color_is(one_in(4) ? *any_color() : scene.turn));
  const Set<Piece> rest = scene.pieces - (one_in(2) ? Set{scene.move.from} : kings);
  if (not rest.empty()) scene.pieces = rest;
  return scene;
}

Scene with_broken_invariant(Scene scene) {
  const auto [from, to_] = scene.move;
  const Piece odd_end = one_in(2) ? from : Piece{to_.type, to_.square, FIDE::opponent(to_.color)};
  if (one_in(2)) {
    // The move stays on its square or changes its colour. Stored{} keeps the constructor from checking that.
    scene.move = {chess_spec::detail::Stored{}, from, odd_end};
  } else {
    scene.pieces = scene.pieces | Set{Piece{*any_piece_type(), one_of(scene.pieces).square, *any_color()}};
  }
  return scene;
}

}  // namespace chess_spec::properties::detail
