#include "chess_spec/properties/generators/detail/scenes.hpp"

#include <map>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_game.hpp"
#include "chess_spec/properties/generators/detail/draw_set_up.hpp"
#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {
namespace {

/// The squares that the move needs empty, its target aside. In Chess960 a castling may need any of its rank.
Set<Coordinate> way_of(const Scene& scene) {
  const auto [from, to_] = scene.move;
  if (not is_castling(scene)) return FIDE::squares_between(from.square, to_.square);
  if (scene.variant == Variant::chess960)
    return filter(FIDE::squares(), [y = from.square.y](Coordinate c) { return c.y == y; });
  return FIDE::squares_between(from.square, FIDE::rooks_part(scene.move).from.square);
}

/// Puts a piece of either colour in the move's way or on its target. For a king's move it half the time puts an enemy
/// piece that attacks such a square instead.
void hinder(Scene& scene) {
  const auto [from, to_] = scene.move;
  const auto way = way_of(scene);
  const Piece piece{*any_piece_type(), way.empty() or one_in(3) ? to_.square : one_of(way), *any_color()};
  const auto origins = FIDE::squares_in_shape({piece.type, piece.square, from.color});
  const bool attacks_from_afar = from.type == PieceType::king and not origins.empty() and one_in(2);
  add_if_free(scene.pieces, attacks_from_afar ? Piece{piece.type, one_of(origins), FIDE::opponent(from.color)} : piece);
}

bool suits(Variant variant, Focus focus, const Game& game, const Move& mov) {
  const FIDE::Under laws{variant};
  const Set<Piece>& pieces = game.board.board_state;
  switch (focus) {
    case Focus::castling: return true;  // candidate_moves() gives no others
    case Focus::en_passant: return FIDE::is_en_passant(pieces, mov);
    case Focus::double_step: return mov.from.type == PieceType::pawn and FIDE::is_double_step(mov.from, mov.to_.square);
    case Focus::promotion: return mov.to_.type != mov.from.type;
    case Focus::ending: return not laws.has_legal_move(laws.game_after(game, mov));
    default: return not laws.is_castling(pieces, mov) and not FIDE::is_en_passant(pieces, mov);
  }
}

/// The moves to choose from include illegal ones, so that whatever hinders a special move is met too.
Set<Move> candidate_moves(Variant variant, Focus focus, const Game& game) {
  return dunion(filter(game.board.board_state, color_is(game.turn)), [&](Piece p) {
    if (focus != Focus::castling) return FIDE::Under{variant}.moves_within_reach(game.board, p);
    if (variant == Variant::chess960) return FIDE::Guidelines::moves_onto_rooks(game.board.board_state, p);
    const Set targets{Coordinate{3, p.square.y}, Coordinate{7, p.square.y}};
    return p.type == PieceType::king ? FIDE::moves_to(p, targets - Set{p.square}) : Set<Move>{};
  });
}

/// Composes a position for the focus, and plays up to four plies on until it offers a move that suits.
Scene find_in_a_game(Variant variant, Focus focus) {
  static const std::map<Focus, Theme> themes{{Focus::castling, Theme::castling},
                                             {Focus::en_passant, Theme::en_passant},
                                             {Focus::promotion, Theme::promotion},
                                             {Focus::like_pieces, Theme::like_pieces},
                                             {Focus::ending, Theme::checkmate}};
  const FIDE::Under laws{variant};
  for (;;) {
    const Theme theme = themes.contains(focus) ? themes.at(focus) : *any_theme();
    Game game = SetUps::game_of(*set_up_for(variant, theme));
    for (int ply = 0; ply < 4; ++ply) {
      const auto moves =
          filter(candidate_moves(variant, focus, game), [&](const Move& m) { return suits(variant, focus, game, m); });
      if (not moves.empty() and (focus != Focus::ordinary or one_in(3)))
        return {game.board.board_state, game.board.history, game.turn, one_of(moves), variant};
      const Set<Move> legal = laws.legal_moves(game);
      if (legal.empty()) break;
      game = laws.game_after(game, draw_move(variant, theme, game, legal));
    }
  }
}

Scene draw_in_a_game(Variant variant, Focus focus) {
  Scene scene = find_in_a_game(variant, focus);
  // Composed positions seldom hinder a move by one piece alone, or offer two pawns the same promotion.
  const bool is_ordinary = focus == Focus::ordinary or focus == Focus::like_pieces;
  if (focus != Focus::ending and one_in(is_ordinary ? 6 : 2)) hinder(scene);
  const auto beside = PM::coordinate_factory(scene.move.to_.square.x + *between(-1, 1), scene.move.from.square.y);
  if (focus == Focus::promotion and beside and one_in(2))
    add_if_free(scene.pieces, {PieceType::pawn, *beside, scene.turn});
  return scene;
}

PieceType draw_type_for(Focus focus) {
  switch (focus) {
    case Focus::bishop: return PieceType::bishop;
    case Focus::king: return PieceType::king;
    case Focus::knight: return PieceType::knight;
    case Focus::pawn: return PieceType::pawn;
    case Focus::queen: return PieceType::queen;
    case Focus::rook: return PieceType::rook;
    default: return *any_piece_type();
  }
}

Scene draw_among_bystanders(Variant variant, Focus focus) {
  const Piece piece{draw_type_for(focus), *any_coordinate(), *any_color()};
  Scene scene{
      .pieces = {piece}, .history = {}, .turn = piece.color, .move = draw_plausible_move(piece), .variant = variant};
  for (int others = *between(0, 10); others > 0; --others) add_a_bystander(scene);
  return scene;
}

Coordinate draw_bystanders_square(const Move& mov) {
  if (one_in(3)) return *any_coordinate();
  return draw_square_near(one_in(2) ? mov.from.square : mov.to_.square);
}

}  // namespace

Coordinate draw_square_near(Coordinate square) {
  return one_of(filter(FIDE::squares() - Set{square}, [&](Coordinate c) {
    return FIDE::files_apart(c, square) <= 2 and FIDE::ranks_apart(c, square) <= 2;
  }));
}

Move draw_plausible_move(Piece piece) {
  const auto targets = FIDE::squares_in_shape(piece);
  return BM::piece_coord_to_move(piece,
                                 targets.empty() or one_in(3) ? draw_square_near(piece.square) : one_of(targets));
}

void add_a_bystander(Scene& scene) {
  add_if_free(scene.pieces, {*any_piece_type(), draw_bystanders_square(scene.move), *any_color()});
}

bool is_in_a_game(Focus focus) { return focus >= Focus::ordinary; }

bool is_castling(const Scene& scene) { return FIDE::Under{scene.variant}.is_castling(scene.pieces, scene.move); }

Scene draw_scene(Variant variant, Focus focus) {
  return is_in_a_game(focus) ? draw_in_a_game(variant, focus) : draw_among_bystanders(variant, focus);
}

}  // namespace chess_spec::properties::detail
