#include "chess_spec/properties/generators/generators.hpp"

#include <rapidcheck.h>

#include <optional>
#include <vector>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_game.hpp"
#include "chess_spec/properties/generators/detail/draw_set_up.hpp"
#include "chess_spec/properties/generators/detail/draw_start.hpp"
#include "chess_spec/properties/generators/detail/near_misses.hpp"
#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/generators/shrinker.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties {
namespace {

namespace gen = rc::gen;
using namespace detail;

/// A list of up to 32 elements at RapidCheck's nominal size.
template <class T>
rc::Gen<std::vector<T>> some(const rc::Gen<T>& element) {
  return gen::scale(0.32, gen::container<std::vector<T>>(element));
}

/// Leaves out each piece whose square an earlier one has taken.
BoardState on_free_squares(const std::vector<Piece>& pieces) {
  Set<Piece> placed;
  for (const Piece& piece : pieces) add_if_free(placed, piece);
  return placed;
}

}  // namespace

rc::Gen<PieceType> any_piece_type() { return up_to(PieceType::rook); }
rc::Gen<Color> any_color() { return up_to(Color::white); }
rc::Gen<Coordinate> any_coordinate() { return gen::construct<Coordinate>(between(1, 8), between(1, 8)); }
rc::Gen<Piece> any_piece() { return gen::construct<Piece>(any_piece_type(), any_coordinate(), any_color()); }
rc::Gen<Obstacle> any_obstacle() { return gen::construct<Obstacle>(any_coordinate(), any_color()); }

rc::Gen<PawnDirection> any_pawn_direction() {
  return gen::map(gen::arbitrary<bool>(), [](bool down) { return PawnDirection{down ? -1 : 1}; });
}

rc::Gen<ObstacleSet> any_obstacle_set() {
  return gen::map(some(any_obstacle()), ObstacleSet::of<std::vector<Obstacle>>);
}

rc::Gen<Move> any_move() {
  const auto apart = gen::suchThat(gen::pair(any_piece(), any_piece()),
                                   [](const auto& ends) { return ends.first.square != ends.second.square; });
  return gen::map(apart, [](const auto& ends) {
    return Move{ends.first, Piece{ends.second.type, ends.second.square, ends.first.color}};
  });
}

rc::Gen<BoardState> any_board_state() { return gen::map(gen::nonEmpty(some(any_piece())), on_free_squares); }

rc::Gen<History> any_history() { return gen::map(some(any_move()), History::of<std::vector<Move>>); }

rc::Gen<Board> any_board() { return gen::construct<Board>(any_board_state(), any_history()); }
rc::Gen<Game> any_game() { return gen::construct<Game>(any_board(), any_color()); }
rc::Gen<Winner> any_winner() { return or_nil(up_to(Outcome::remis)); }

rc::Gen<SetUp> valid_set_up() {
  const auto for_theme = [](Theme theme) { return set_up_for(Variant::standard, theme); };
  return shrinking_by(gen::mapcat(any_theme(), for_theme), [](const SetUp& start) {
    return rc::seq::map(smaller_games(Rules::fide(), {start, {}}), [](const RandomGame& game) { return *game.start; });
  });
}

rc::Gen<SetUp> chess960_start() { return gen::noShrink(gen::exec(&draw_chess960_start)); }

rc::Gen<RandomGame> legal_game(Rules rules) {
  return shrinking_by(gen::exec([rules] { return draw_game(rules); }),
                      [rules](const RandomGame& game) { return smaller_games(rules, game); });
}

rc::Gen<Game> legal_position(Rules rules) {
  return gen::map(legal_game(rules), [rules](const RandomGame& game) { return positions_of(rules, game).back(); });
}

rc::Gen<Move> nearly_legal_move(const Game& game) {
  return gen::exec([game] { return draw_near_move(game); });
}

}  // namespace chess_spec::properties
