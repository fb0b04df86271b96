#include "chess_spec/crosscheck/original/scenes.hpp"

#include "chess_spec/crosscheck/original/chance.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"

namespace chess_spec::crosscheck {
namespace {

using chess_spec::detail::Stored;

/// Each castling, with one square of the rank attacked or occupied. Games seldom show one such cause alone.
std::vector<Scene> hindered_castlings() {
  std::vector<Scene> scenes;
  for (const Color color : PM::colors()) {
    const Color foe = PM::opposite_color(color);
    const int y = Laws::home_rank(color);
    const Piece king{PieceType::king, {5, y}, color};
    const Set bare{king, Piece{PieceType::rook, {1, y}, color}, Piece{PieceType::rook, {8, y}, color},
                   Piece{PieceType::king, {5, Laws::home_rank(foe)}, foe}};
    const auto attackers = image(range(1, 8), [&](int x) { return Piece{PieceType::rook, {x, 4}, foe}; });
    const auto blockers = image(Set{2, 3, 4, 6, 7}, [&](int x) { return Piece{PieceType::knight, {x, y}, color}; });
    for (const Piece hindrance : attackers | blockers) {
      for (const int x : {3, 7})
        scenes.push_back({bare | Set{hindrance}, {}, color, BM::piece_coord_to_move(king, {x, y})});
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

/// To a square that it could reach on an empty board, or to one close by.
Move plausible_move(Piece piece) {
  const auto targets = PM::type_based_moves(piece, {});
  return BM::piece_coord_to_move(piece, targets.empty() or one_in(3) ? near(piece.square) : one_of(targets));
}

void add_if_free(Scene& scene, Piece piece) {
  if (not exists(scene.pieces, square_is(piece.square))) scene.pieces = scene.pieces | Set{piece};
}

void move_another_piece(Scene& scene) { scene.move = plausible_move(one_of(scene.pieces)); }
void move_elsewhere(Scene& scene) { scene.move = plausible_move(scene.move.from); }
void take_the_mover_away(Scene& scene) {
  if (card(scene.pieces) > 1) scene.pieces = scene.pieces - Set{scene.move.from};
}
void forget_the_past(Scene& scene) { scene.history = {}; }
void pass_the_turn(Scene& scene) { scene.turn = PM::opposite_color(scene.turn); }
void add_a_bystander(Scene& scene) { add_if_free(scene, {some_type(), near(scene.move.to_.square), some_color()}); }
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
  // One change only: of two broken invariants, either may be reported first.
  if (one_in(2)) {
    one_of({move_another_piece, move_another_piece, move_elsewhere, move_elsewhere, take_the_mover_away,
            forget_the_past, pass_the_turn, add_a_bystander, add_a_bystander, add_a_king, take_a_king_away,
            share_a_square, break_the_move})(scene);
  }
  return scene;
}

Scene crowd_around(PieceType type) {
  const Piece piece{type, some_square(), some_color()};
  Scene scene{{piece}, {}, piece.color, plausible_move(piece)};
  for (int others = between(0, 10); others > 0; --others)
    add_if_free(scene, {some_type(), one_in(3) ? some_square() : near(piece.square), some_color()});
  return scene;
}

}  // namespace chess_spec::crosscheck
