// Part of fide.hpp. Articles 5.1.2, 5.2.2 and 6.9: whether a player can checkmate by any series of legal moves.

#include <cstddef>
#include <optional>
#include <vector>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

/// 5.1.1: the player has checkmated the opponent's king.
static bool has_checkmated(Under laws, Color player, const Game& game) {
  return game.turn == opponent(player) and laws.ending_of(game) == Ending::checkmate;
}

/// The game now, and after every series of at most so many legal moves.
static std::vector<Game> games_within(Under laws, int plies, const Game& game) {
  std::vector<Game> games{game};
  std::size_t done = 0;  // The games before this index have had their moves tried.
  for (int ply = 0; ply < plies; ++ply) {
    const std::size_t end = games.size();
    for (; done < end; ++done) {
      for (const Move& mov : laws.legal_moves(games[done])) games.push_back(laws.game_after(games[done], mov));
    }
  }
  return games;
}

bool Under::post_mates_by(const Game& game, Color player, const Seq<Move>& series, bool result) const {
  DEFINE(post_mates_by, game, player, series, result) {
    std::optional<Game> now = game;
    for (const Move& mov : series)
      now = now and legal_moves(*now).contains(mov) ? std::optional{game_after(*now, mov)} : nil;
    return EXACTLY("FIDE 5.1.1", "a series mates when each move is legal, and the last checkmates", result,
                   now and has_checkmated(*this, player, *now));
  };
}

bool Under::post_can_mate(const Game& game, Color player, int plies, bool result) const {
  DEFINE(post_can_mate, game, player, plies, result) {
    const auto is_won = [&](const Game& later) { return has_checkmated(*this, player, later); };
    return EXACTLY("FIDE 6.9", "a player can mate if some series of legal moves ends so", result,
                   exists(games_within(*this, plies, game), is_won));
  };
}

bool Under::post_dead(const Game& game, int plies, bool result) const {
  DEFINE(post_dead, game, plies, result) {
    const auto is_no_mate = [&](const Game& later) { return ending_of(later) != Ending::checkmate; };
    return EXACTLY("FIDE 5.2.2", "a position is dead if no series of legal moves ends in mate", result,
                   forall(games_within(*this, plies, game), is_no_mate));
  };
}

}  // namespace chess_spec::FIDE
