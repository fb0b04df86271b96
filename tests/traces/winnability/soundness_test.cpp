// Tests on random positions and games that no side which is called unable to mate ever mates.

#include <rapidcheck.h>

#include <iterator>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/at_a_glance.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/compact_position.hpp"
#include "chess_spec/traces/winnability/detail/helpmate_guide.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/search.hpp"
#include "helpers/positions.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

int any_between(int least, int most) { return *rc::gen::resize(100, rc::gen::inRange(least, most + 1)); }
bool one_in(int times) { return any_between(0, times - 1) == 0; }

/// Pairs of pawns head to head, a few other pieces, and the kings. Pawns may stand a double step short of their place.
Game any_walled_game() {
  Set<Piece> placed;
  const auto put = [&](PieceType type, Coordinate square, Color color) {
    if (not exists(placed, square_is(square))) placed = placed | Set{Piece{type, square, color}};
  };
  const int rank = any_between(3, 5);
  const bool zigzag = one_in(2);
  for (int x = any_between(1, 2); x <= 8; x += zigzag ? 1 : 2) {
    const int y = rank + (zigzag ? x % 2 : 0);
    put(PieceType::pawn, {x, one_in(12) ? 2 : y}, Color::white);
    put(PieceType::pawn, {x, one_in(12) ? 7 : y + 1}, Color::black);
  }
  put(PieceType::king, {any_between(1, 8), 1}, Color::white);
  put(PieceType::king, {any_between(1, 8), 8}, Color::black);
  for (int extra = any_between(0, 3); extra > 0; --extra) {
    const PieceType type = *rc::gen::element(PieceType::bishop, PieceType::bishop, PieceType::bishop, PieceType::pawn,
                                             PieceType::pawn, PieceType::knight, PieceType::rook);
    put(type, {any_between(1, 8), type == PieceType::pawn ? any_between(2, 7) : any_between(1, 8)},
        *properties::any_color());
  }
  const Color turn = *properties::any_color();
  RC_PRE(not BM::in_check(placed, PM::opposite_color(turn)));
  return {{placed, {}}, turn};
}

/// The start, and the position after each random move.
std::vector<Game> any_play(const Game& start, int plies) {
  std::vector<Game> games{start};
  for (; plies > 0 and Play{fide}.can_move(games.back()); --plies) {
    const Set<Move> moves = Play{fide}.legal_moves(games.back());
    games.push_back(Play{fide}.after(games.back(), *std::next(moves.begin(), any_between(0, card(moves) - 1))));
  }
  return games;
}

/// Looks for a mate as `winnable` does, but never tests for a wall, so it can find a mate that a wall wrongly rules
/// out.
struct WallBlindGuide : traces::detail::HelpmateGuide {
  using HelpmateGuide::HelpmateGuide;
  [[nodiscard]] bool suspects_wall(const Set<Piece>& /*pieces*/) const override { return false; }
};

}  // namespace

TEST_CASE("No piece leaves its reach, and no side that is called unable to mate mates", "[traces]") {
  const contracts::Checking unchecked{contracts::Level::off()};
  int unwinnable = 0;
  CHECK(holds_for(fewer_if_sanitized(300), "walls hold", [&] {
    const Game start = any_walled_game();
    const traces::detail::Mobility mobility{start.board.board_state};
    const Set<Piece> wall = filter(start.board.board_state, square_in(mobility.wall()));
    const std::vector<Game> games = any_play(start, 60);
    for (const Game& game : games) {
      if (Draws{fide}.ending(game) == Ending::stalemate) break;
      RC_ASSERT((wall - game.board.board_state).empty());
      for (const Piece piece : game.board.board_state) {
        RC_ASSERT(exists(mobility.pieces(), [&](const traces::detail::PieceMobility& p) {
          return p.piece.color == piece.color and
                 (p.piece.type == piece.type ? p.squares : p.promoted).contains(piece.square);
        }));
      }
    }
    for (const Color side : PM::colors()) {
      if (winnability(start, side, 100).answer != Answer::unwinnable and not unable_to_mate(start).contains(side))
        continue;
      ++unwinnable;
      RC_ASSERT(not Winnable{fide}.has_mated(games.back(), side));
      WallBlindGuide guide{side};
      RC_ASSERT(traces::detail::search_for_mate(Variant::standard, start, side, 500, guide).answer != Answer::winnable);
    }
  }));
  CHECK(unwinnable > fewer_if_sanitized(50));
}

TEST_CASE("No position of a game that ends in mate is called unwinnable for the winner", "[traces]") {
  const contracts::Checking unchecked{contracts::Level::off()};
  int mates = 0;
  CHECK(holds_for(60, "mates were possible", [&] {
    const Game start = one_in(2) ? any_walled_game() : positions_of(fide, *properties::legal_game()).back();
    const Color side = *properties::any_color();
    WallBlindGuide guide{side};
    const Winnability found = traces::detail::search_for_mate(Variant::standard, start, side, 3'000, guide);
    if (found.answer != Answer::winnable) return;
    ++mates;
    Game game = start;
    for (const Move& mov : found.mate) {
      RC_ASSERT(winnability(game, side, 20).answer != Answer::unwinnable);
      RC_ASSERT(not unable_to_mate(game).contains(side));
      game = Play{fide}.after(game, mov);
    }
    RC_ASSERT(Winnable{fide}.has_mated(game, side));
  }));
  CHECK(mates > 15);
}

TEST_CASE("A stored position has the pieces and the moves of its game", "[traces]") {
  const contracts::Checking unchecked{contracts::Level::off()};
  CHECK(holds_for(60, "positions are kept whole", [] {
    const std::vector<Game> games = positions_of(fide, *properties::legal_game());
    traces::detail::CompactPosition position{Variant::standard, games.front()};
    for (const Game& game : games) {
      position = position.next(Variant::standard, game);
      const Game restored = position.game();
      RC_ASSERT(restored.board.board_state == game.board.board_state);
      RC_ASSERT(Play{fide}.legal_moves(restored) == Play{fide}.legal_moves(game));
      RC_ASSERT(Laws::castling_rights(restored.board) == Laws::castling_rights(game.board));
    }
  }));
}

}  // namespace chess_spec::testing
