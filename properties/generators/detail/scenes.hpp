#pragma once

// Positions with a move, from which the arguments of one call are taken. These draw, as in draw.hpp.

#include <cstdint>
#include <map>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {

/// It may break any invariant.
struct Scene {
  Set<Piece> pieces;
  History history;
  Color turn;
  Move move;
};

/// What a scene is about: a piece of one type, or of any, in a crowd; or from `ordinary` on, a move in a game.
enum class Focus : std::uint8_t {
  bishop,
  king,
  knight,
  pawn,
  queen,
  rook,
  crowd,
  ordinary,
  castling,
  en_passant,
  double_step,
  promotion,
  twins,
  ending
};

/// Up to two squares away, and not the square itself.
inline Coordinate near(Coordinate square) {
  return one_of(filter(FIDE::squares() - Set{square}, [&](Coordinate c) {
    return FIDE::files_apart(c, square) <= 2 and FIDE::ranks_apart(c, square) <= 2;
  }));
}

/// To a square that the piece could reach on an empty board, or to one close by.
inline Move plausible_move(Piece piece) {
  const auto targets = FIDE::squares_in_shape(piece);
  return BM::piece_coord_to_move(piece, targets.empty() or one_in(3) ? near(piece.square) : one_of(targets));
}

inline void replace(Scene& scene, Piece old, Piece fresh) {
  const auto others = scene.pieces - Set{old};
  if (exists(others, square_is(fresh.square)) or (old == scene.move.from and fresh.square == scene.move.to_.square))
    return;
  scene.pieces = others | Set{fresh};
  if (old == scene.move.from) scene.move = BM::piece_coord_to_move(fresh, scene.move.to_.square);
}

inline void move_another_piece(Scene& scene) { scene.move = plausible_move(one_of(scene.pieces)); }
inline void move_elsewhere(Scene& scene) { scene.move = plausible_move(scene.move.from); }
inline void promote_on_the_way(Scene& scene) {
  scene.move = {scene.move.from, {*any_piece_type(), scene.move.to_.square, scene.move.to_.color}};
}
inline void forget_the_past(Scene& scene) { scene.history = {}; }
inline void change_the_turn(Scene& scene) { scene.turn = FIDE::opponent(scene.turn); }
inline void add_a_bystander(Scene& scene) {
  add_if_free(
      scene.pieces,
      {*any_piece_type(),
       one_in(3) ? *any_coordinate() : near(one_in(2) ? scene.move.from.square : scene.move.to_.square), *any_color()});
}
inline void shift_a_piece(Scene& scene) {
  const Piece piece = one_of(scene.pieces);
  replace(scene, piece, {piece.type, near(piece.square), piece.color});
}
inline void exchange_a_piece(Scene& scene) {
  const Piece piece = one_in(2) ? scene.move.from : one_of(scene.pieces);
  replace(scene, piece, {*any_piece_type(), piece.square, one_in(2) ? piece.color : *any_color()});
}
inline void recall_an_arrival(Scene& scene) {
  const Piece piece = one_in(2) ? scene.move.from : one_of(scene.pieces);
  scene.history = cons(Move{{piece.type, near(piece.square), piece.color}, piece}, scene.history);
}
/// A last move that lands close to the mover, and that en passant may or may not answer.
inline void pass_close_by(Scene& scene) {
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

/// A piece of either colour in the move's way or on its target; or, half the time for a king, an enemy aimed at one.
inline void hinder(Scene& scene) {
  const auto [from, to_] = scene.move;
  const Coordinate end = FIDE::is_castling(scene.move) ? FIDE::rooks_part(scene.move).from.square : to_.square;
  const auto way = FIDE::squares_between(from.square, end);
  const Piece piece{*any_piece_type(), way.empty() or one_in(3) ? to_.square : one_of(way), *any_color()};
  const auto origins = FIDE::squares_in_shape({piece.type, piece.square, from.color});
  const bool aims = from.type == PieceType::king and not origins.empty() and one_in(2);
  add_if_free(scene.pieces, aims ? Piece{piece.type, one_of(origins), FIDE::opponent(from.color)} : piece);
}

inline bool is_about(Focus focus, const Game& game, const Move& mov) {
  const Set<Piece>& pieces = game.board.board_state;
  switch (focus) {
    case Focus::castling: return true;
    case Focus::en_passant: return FIDE::is_en_passant(pieces, mov);
    case Focus::double_step: return mov.from.type == PieceType::pawn and FIDE::is_double_step(mov.from, mov.to_.square);
    case Focus::promotion: return mov.to_.type != mov.from.type;
    case Focus::ending: return not FIDE::has_legal_move(FIDE::game_after(game, mov));
    default: return not FIDE::is_castling(mov) and not FIDE::is_en_passant(pieces, mov);
  }
}

/// Legal or not, so that whatever hinders a special move is met too.
inline Set<Move> candidates(Focus focus, const Game& game) {
  return dunion(filter(game.board.board_state, color_is(game.turn)), [&](Piece p) {
    if (focus != Focus::castling) return FIDE::moves_within_reach(game.board, p);
    const Set targets{Coordinate{3, p.square.y}, Coordinate{7, p.square.y}};
    return p.type == PieceType::king ? FIDE::moves_to(p, targets - Set{p.square}) : Set<Move>{};
  });
}

/// A position that is composed for the focus, and played on until it offers such a move.
inline Scene from_a_game(Focus focus) {
  static const std::map<Focus, Theme> themes{{Focus::castling, Theme::castling},
                                             {Focus::en_passant, Theme::en_passant},
                                             {Focus::promotion, Theme::promotion},
                                             {Focus::twins, Theme::twins},
                                             {Focus::ending, Theme::hunt}};
  for (;;) {
    const Theme theme = themes.contains(focus) ? themes.at(focus) : *any_theme();
    Game game = SetUps::game_of(*set_up_for(theme));
    for (int ply = 0; ply < 4; ++ply) {
      const auto moves = filter(candidates(focus, game), [&](const Move& m) { return is_about(focus, game, m); });
      if (not moves.empty() and (focus != Focus::ordinary or one_in(3)))
        return {game.board.board_state, game.board.history, game.turn, one_of(moves)};
      const Set<Move> legal = FIDE::legal_moves(game);
      if (legal.empty()) break;
      game = FIDE::game_after(game, draw_move(theme, game, legal));
    }
  }
}

inline Scene draw_scene(Focus focus) {
  if (focus >= Focus::ordinary) {
    Scene scene = from_a_game(focus);
    // Composed positions seldom hinder a move by one piece alone, or offer two pawns the same promotion.
    if (focus != Focus::ending and one_in(focus == Focus::ordinary or focus == Focus::twins ? 6 : 2)) hinder(scene);
    const auto beside = PM::coordinate_factory(scene.move.to_.square.x + *between(-1, 1), scene.move.from.square.y);
    if (focus == Focus::promotion and beside and one_in(2))
      add_if_free(scene.pieces, {PieceType::pawn, *beside, scene.turn});
    return scene;
  }
  const Piece piece{focus == Focus::crowd ? *any_piece_type() : static_cast<PieceType>(focus), *any_coordinate(),
                    *any_color()};
  Scene scene{{piece}, {}, piece.color, plausible_move(piece)};
  for (int others = *between(0, 10); others > 0; --others) add_a_bystander(scene);
  return scene;
}

/// The scene as it is, or with a few things changed that keep every invariant.
inline Scene varied(Scene scene) {
  for (int changes = one_of({0, 0, 1, 1, 2}); changes > 0; --changes) {
    one_of({move_another_piece, move_elsewhere, promote_on_the_way, forget_the_past, change_the_turn, add_a_bystander,
            shift_a_piece, exchange_a_piece, recall_an_arrival, pass_close_by})(scene);
  }
  return scene;
}

/// Without the mover or a king.
inline Scene spoilt(Scene scene) {
  const Set<Piece> kings =
      filter(scene.pieces, type_is(PieceType::king) and color_is(one_in(4) ? *any_color() : scene.turn));
  const Set<Piece> rest = scene.pieces - (one_in(2) ? Set{scene.move.from} : kings);
  if (not rest.empty()) scene.pieces = rest;
  return scene;
}

/// With one invariant broken. Of two, either might be reported first.
inline Scene broken(Scene scene) {
  const auto [from, to_] = scene.move;
  const Piece odd_end = one_in(2) ? from : Piece{to_.type, to_.square, FIDE::opponent(to_.color)};
  if (one_in(2)) return {scene.pieces, scene.history, scene.turn, {chess_spec::detail::Stored{}, from, odd_end}};
  scene.pieces = scene.pieces | Set{Piece{*any_piece_type(), one_of(scene.pieces).square, *any_color()}};
  return scene;
}

}  // namespace chess_spec::properties::detail
