#include "chess_spec/properties/generators/detail/scenes.hpp"

#include <cstdint>
#include <map>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_game.hpp"
#include "chess_spec/properties/generators/detail/draw_set_up.hpp"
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
namespace {

/// A piece of either colour in the move's way or on its target; or, half the time for a king, an enemy aimed at one.
void hinder(Scene& scene) {
  const auto [from, to_] = scene.move;
  const Coordinate end = FIDE::is_castling(scene.move) ? FIDE::rooks_part(scene.move).from.square : to_.square;
  const auto way = FIDE::squares_between(from.square, end);
  const Piece piece{*any_piece_type(), way.empty() or one_in(3) ? to_.square : one_of(way), *any_color()};
  const auto origins = FIDE::squares_in_shape({piece.type, piece.square, from.color});
  const bool aims = from.type == PieceType::king and not origins.empty() and one_in(2);
  add_if_free(scene.pieces, aims ? Piece{piece.type, one_of(origins), FIDE::opponent(from.color)} : piece);
}

bool is_about(Focus focus, const Game& game, const Move& mov) {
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
Set<Move> candidates(Focus focus, const Game& game) {
  return dunion(filter(game.board.board_state, color_is(game.turn)), [&](Piece p) {
    if (focus != Focus::castling) return FIDE::moves_within_reach(game.board, p);
    const Set targets{Coordinate{3, p.square.y}, Coordinate{7, p.square.y}};
    return p.type == PieceType::king ? FIDE::moves_to(p, targets - Set{p.square}) : Set<Move>{};
  });
}

/// A position that is composed for the focus, and played on until it offers such a move.
Scene from_a_game(Focus focus) {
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

}  // namespace

/// Up to two squares away, and not the square itself.
Coordinate near(Coordinate square) {
  return one_of(filter(FIDE::squares() - Set{square}, [&](Coordinate c) {
    return FIDE::files_apart(c, square) <= 2 and FIDE::ranks_apart(c, square) <= 2;
  }));
}

/// To a square that the piece could reach on an empty board, or to one close by.
Move plausible_move(Piece piece) {
  const auto targets = FIDE::squares_in_shape(piece);
  return BM::piece_coord_to_move(piece, targets.empty() or one_in(3) ? near(piece.square) : one_of(targets));
}

void add_a_bystander(Scene& scene) {
  add_if_free(
      scene.pieces,
      {*any_piece_type(),
       one_in(3) ? *any_coordinate() : near(one_in(2) ? scene.move.from.square : scene.move.to_.square), *any_color()});
}

Scene draw_scene(Focus focus) {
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

}  // namespace chess_spec::properties::detail
