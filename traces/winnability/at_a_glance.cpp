#include "chess_spec/traces/winnability/at_a_glance.hpp"

#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/material.hpp"
#include "chess_spec/traces/winnability/detail/search.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces {

namespace detail {
namespace {

// The tests named `looks_...` only choose which positions are worth a search, so they cannot make an answer wrong.

/// Whether at least half of the pawns are blocked, and none is free to run to its last rank.
bool looks_walled(const Set<Piece>& pieces) {
  const Squares occupied = image(pieces, square_of);
  const Squares pawns =
      squares_of(pieces, Color::white, PieceType::pawn) | squares_of(pieces, Color::black, PieceType::pawn);
  int blocked = 0;
  for (const Color color : {Color::white, Color::black}) {
    const Squares ahead = pawn_steps(color, squares_of(pieces, color, PieceType::pawn));
    blocked += card(ahead & occupied);
    for (Squares path = ahead - occupied; not path.empty(); path = pawn_steps(color, path) - pawns) {
      if (overlap(path, last_rank(color))) return false;
    }
  }
  return blocked >= 2 and 2 * blocked >= card(pawns);
}

/// Whether the side has hardly a move. Pins are ignored.
bool looks_cramped(const Set<Piece>& pieces, Color color) {
  constexpr int few_moves = 2;
  const ObstacleSet obstacles = PM::pieces_to_obstacles(pieces);
  int moves = 0;
  for (const Piece piece : filter(pieces, color_is(color))) {
    if (piece.type != PieceType::king) moves += card(PM::type_based_moves(piece, obstacles));
    if (moves > few_moves) return false;
  }
  Squares flights = PM::type_based_moves({PieceType::king, king_square(pieces, color), color}, obstacles);
  for (const Piece attacker : filter(pieces, color_is(PM::opposite_color(color))))
    flights = flights - attacks_among(attacker, image(pieces, square_of));
  return moves + card(flights) <= few_moves;
}

/// Whether one of a side's last pieces gives check, so that it may have to be taken.
bool looks_forced(const Game& game) {
  constexpr int few_pieces = 3;  // with the king, but without the pawns
  const Set<Piece>& pieces = game.board.board_state;
  const Color checker = PM::opposite_color(game.turn);
  return card(squares_of(pieces, checker) - squares_of(pieces, checker, PieceType::pawn)) <= few_pieces and
         BM::in_check(game.board.board_state, game.turn);
}

/// Whether so little can happen that a short search may see it all. This is false of most positions from play.
bool looks_confined(const Game& game) {
  const Set<Piece>& pieces = game.board.board_state;
  return looks_walled(pieces) or looks_cramped(pieces, Color::white) or looks_cramped(pieces, Color::black) or
         looks_forced(game);
}

/// Searches depth first. A proof must end every line, so this guide gives up at the first sight of free play.
class GlanceGuide : public Guide {
 public:
  static constexpr int most_plies = 12;
  static constexpr std::uint64_t most_positions = 200;

  std::optional<int> cost_of(const Game& game, int plies) override {
    return plies <= most_plies and looks_confined(game) ? std::optional{-plies} : nil;
  }
  [[nodiscard]] bool suspects_wall(const Set<Piece>& pieces) const override { return looks_walled(pieces); }
};

}  // namespace
}  // namespace detail

Set<Color> unable_to_mate(const Game& game) { return unable_to_mate_in(Variant::standard, game); }

std::optional<int> first_dead_ply(const Game& start, const std::vector<Move>& moves) {
  return first_dead_ply_in(Variant::standard, start, moves);
}

Set<Color> unable_to_mate_in(Variant variant, const Game& game) {
  const contracts::Observing unobserved{nullptr};
  const contracts::Checking unchecked{contracts::Level::off()};
  const bool confined = detail::looks_confined(game);
  return filter(PM::colors(), [&](Color side) {
    if (not confined and not detail::material_shortage(game.board.board_state, side)) return false;
    detail::GlanceGuide guide;
    return detail::search_for_mate(variant, game, side, detail::GlanceGuide::most_positions, guide).answer ==
           Answer::unwinnable;
  });
}

std::optional<int> first_dead_ply_in(Variant variant, const Game& start, const std::vector<Move>& moves) {
  const contracts::Observing unobserved{nullptr};
  const contracts::Checking unchecked{contracts::Level::off()};
  std::vector<Game> games{start};  // games[n] is the game after n plies
  games.reserve(moves.size() + 1);
  for (const Move& mov : moves)
    games.emplace_back(BM{Rules::fide().in(variant)}.move(games.back().board, mov),
                       PM::opposite_color(games.back().turn));
  while (not games.empty() and unable_to_mate_in(variant, games.back()) == PM::colors()) games.pop_back();
  const bool ends_alive = games.size() > moves.size();
  return ends_alive ? nil : std::optional{static_cast<int>(games.size())};
}

}  // namespace chess_spec::traces
