#include "chess_spec/crosscheck/original/scenes.hpp"

#include "chess_spec/crosscheck/original/chance.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"

namespace chess_spec::crosscheck {
namespace {

using chess_spec::detail::Stored;

/// Each castling with one more piece near the king's rank. Games seldom show one hindrance alone.
std::vector<Scene> hindered_castlings() {
  using enum PieceType;
  std::vector<Scene> scenes;
  for (const Color color : PM::colors()) {
    const Color foe = PM::opposite_color(color);
    const auto rank = [&](int number) { return color == Color::white ? number : 9 - number; };
    const Piece mover{king, {5, rank(1)}, color};
    const Set bare{mover, Piece{rook, {1, rank(1)}, color}, Piece{rook, {8, rank(1)}, color}};
    const auto add = [&](const Set<Piece>& others) {
      for (const int x : {3, 7})
        scenes.push_back({bare | others, {}, color, BM::piece_coord_to_move(mover, {x, rank(1)})});
    };
    const Piece far_king{king, {5, rank(8)}, foe};
    for (const int x : range(1, 8)) {
      add({far_king, Piece{rook, {x, rank(4)}, foe}});
      add({far_king, Piece{pawn, {x, rank(2)}, foe}});
      add({far_king, Piece{knight, {x, rank(3)}, foe}});
      if (x < 4 or x > 6) add({Piece{king, {x, rank(2)}, foe}});
      if (x != 1 and x != 5 and x != 8) add({far_king, Piece{knight, {x, rank(1)}, color}});
    }
  }
  return scenes;
}

Feature feature_of(Rules rules, const Move& mov, const Game& after) {
  using enum Feature;
  const int files = std::abs(mov.to_.square.x - mov.from.square.x);
  if (not Laws::one_king_a_side(after.board.board_state)) return other;
  try {
    if (not Play{rules}.can_move(after)) return BM::in_check(after.board.board_state, after.turn) ? mate : stalemate;
  } catch (const contracts::Violation&) { return mate; }
  if (mov.from.type == PieceType::king)
    return files > 1 ? castling : after.scoresheet.halfmove_clock < 3 ? king_step : other;
  if (mov.from.type != PieceType::pawn) return other;
  if (mov.to_.type != PieceType::pawn) return promotion;
  if (std::abs(mov.to_.square.y - mov.from.square.y) == 2) return double_step;
  return files == 1 and (mov.to_.square.y == 3 or mov.to_.square.y == 6) ? en_passant : other;
}

/// Up to two squares away, and not the square itself.
Coordinate near(Coordinate square) {
  for (;;) {
    const Direction step{between(-2, 2), between(-2, 2)};
    const auto found = PM::coordinate_factory(square.x + step.first, square.y + step.second);
    if (found and *found != square) return *found;
  }
}

void add_if_free(Scene& scene, Piece piece) {
  if (not exists(scene.pieces, square_is(piece.square))) scene.pieces = scene.pieces | Set{piece};
}

void replace(Scene& scene, Piece old, Piece fresh) {
  const auto others = scene.pieces - Set{old};
  if (exists(others, square_is(fresh.square)) or (old == scene.move.from and fresh.square == scene.move.to_.square))
    return;
  scene.pieces = others | Set{fresh};
  if (old == scene.move.from) scene.move = BM::piece_coord_to_move(fresh, scene.move.to_.square);
}

// Changes that keep every invariant.

void move_another_piece(Scene& scene) { scene.move = plausible_move(one_of(scene.pieces)); }
void move_elsewhere(Scene& scene) { scene.move = plausible_move(scene.move.from); }
void promote_on_the_way(Scene& scene) {
  scene.move = {scene.move.from, {some_type(), scene.move.to_.square, scene.move.to_.color}};
}
void forget_the_past(Scene& scene) { scene.history = {}; }
void pass_the_turn(Scene& scene) { scene.turn = PM::opposite_color(scene.turn); }
void add_a_bystander(Scene& scene) { add_if_free(scene, {some_type(), near(scene.move.to_.square), some_color()}); }
void shift_a_piece(Scene& scene) {
  const Piece piece = one_of(scene.pieces);
  replace(scene, piece, {piece.type, near(piece.square), piece.color});
}
void exchange_a_piece(Scene& scene) {
  const Piece piece = one_in(2) and scene.pieces.contains(scene.move.from) ? scene.move.from : one_of(scene.pieces);
  replace(scene, piece, {some_type(), piece.square, one_in(2) ? piece.color : some_color()});
}
void recall_an_arrival(Scene& scene) {
  const Piece piece = one_of(scene.pieces);
  scene.history = cons(Move{{piece.type, near(piece.square), piece.color}, piece}, scene.history);
}
/// A last move that lands close to the mover, and that en passant may or may not answer.
void pass_close_by(Scene& scene) {
  const Coordinate mover = scene.move.from.square;
  const Piece passer{one_in(4) ? some_type() : PieceType::pawn, mover, some_color()};
  const int x = mover.x + one_of({-2, -1, -1, -1, 1, 1, 1, 2});
  const int y = mover.y + one_of({-1, 0, 0, 0, 0, 1});
  const int ranks = one_of({-2, 1, 2, 2, 2, 2, 3}) * (passer.color == Color::white ? 1 : -1);
  const auto from = PM::coordinate_factory(x, y - ranks);
  const auto to = PM::coordinate_factory(x, y);
  if (not from or not to) return;
  scene.history = cons(BM::piece_coord_to_move({passer.type, *from, passer.color}, *to), scene.history);
  add_if_free(scene, hd(scene.history).to_);
}

// Changes that break a precondition or an invariant.

void take_the_mover_away(Scene& scene) {
  if (card(scene.pieces) > 1) scene.pieces = scene.pieces - Set{scene.move.from};
}
void add_a_king(Scene& scene) { add_if_free(scene, {PieceType::king, some_square(), some_color()}); }
void take_a_king_away(Scene& scene) {
  const auto rest = scene.pieces - filter(scene.pieces, type_is(PieceType::king) and color_is(some_color()));
  if (not rest.empty()) scene.pieces = rest;
}
void share_a_square(Scene& scene) {
  const Piece intruder{some_type(), one_of(scene.pieces).square, some_color()};
  scene.pieces = scene.pieces | Set{intruder};
}
void break_the_move(Scene& scene) {
  const auto [from, to_] = scene.move;
  scene.move = {Stored{}, from, one_in(2) ? from : Piece{to_.type, to_.square, PM::opposite_color(to_.color)}};
}

}  // namespace

Scenes collect_scenes(Rules rules, std::uint64_t seed) {
  constexpr std::size_t features = static_cast<std::size_t>(Feature::other) + 1;
  Scenes scenes{{Feature::hindered_castling, hindered_castlings()}};
  const auto has_enough = [&] {
    return scenes.size() == features and forall(scenes, [](const auto& entry) { return entry.second.size() >= 40; });
  };
  for (std::uint64_t number = 0; number < 5000 and not has_enough(); ++number) {
    const properties::RandomGame game = drawn(properties::legal_game(rules), seed, 0, number);
    // VDMJ's time grows with the cube of the pieces, so full boards are kept few.
    if (game.start == nil and number % 8 != 0) continue;
    const auto positions = properties::positions_of(rules, game);
    for (std::size_t i = 0; i < game.moves.size() and i < positions.size() and i < 24; ++i) {
      // Only en passant can break the model, and so leave no next position.
      const Feature feature =
          i + 1 < positions.size() ? feature_of(rules, game.moves[i], positions[i + 1]) : Feature::en_passant;
      const Board& board = positions[i].board;
      scenes[feature].push_back({board.board_state, board.history, positions[i].turn, game.moves[i]});
    }
  }
  return scenes;
}

Scene varied(Scene scene) {
  for (int changes = one_of({0, 0, 1, 1, 2}); changes > 0; --changes) {
    one_of({move_another_piece, move_elsewhere, promote_on_the_way, forget_the_past, pass_the_turn, add_a_bystander,
            shift_a_piece, exchange_a_piece, recall_an_arrival, pass_close_by})(scene);
  }
  // One at most: of two broken invariants, either may be reported first.
  if (one_in(5))
    one_of({take_the_mover_away, take_the_mover_away, add_a_king, take_a_king_away, share_a_square, break_the_move})(
        scene);
  return scene;
}

Scene crowd_around(PieceType type) {
  const Piece piece{type, some_square(), some_color()};
  Scene scene{{piece}, {}, piece.color, plausible_move(piece)};
  for (int others = between(0, 10); others > 0; --others)
    add_if_free(scene, {some_type(), one_in(3) ? some_square() : near(piece.square), some_color()});
  if (one_in(2)) recall_an_arrival(scene);
  return scene;
}

Scene with_twin(Scene scene) {
  const Piece twin{one_in(4) ? some_type() : scene.move.from.type, scene.move.to_.square,
                   one_in(4) ? some_color() : scene.move.from.color};
  const auto back = PM::coordinate_factory(twin.square.x + between(-1, 1), scene.move.from.square.y);
  const auto origins = twin.type == PieceType::pawn ? without_nil({back}) : PM::type_based_moves(twin, {});
  if (not origins.empty()) add_if_free(scene, {twin.type, one_of(origins), twin.color});
  return scene;
}

Move plausible_move(Piece piece) {
  const auto targets = PM::type_based_moves(piece, {});
  return BM::piece_coord_to_move(piece, targets.empty() or one_in(3) ? near(piece.square) : one_of(targets));
}

}  // namespace chess_spec::crosscheck
