// Part of fide.hpp. Article 5: how a game ends.

#include <optional>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

/// 1.4.1, 5.1.1: the player to move is in check, and has no legal move.
bool Under::is_checkmate(const Game& game) const {
  return not checks_on(game.board.board_state, game.turn).empty() and not has_legal_move(game);
}

/// 5.2.1: the player to move is not in check, and has no legal move.
bool Under::is_stalemate(const Game& game) const {
  return checks_on(game.board.board_state, game.turn).empty() and not has_legal_move(game);
}

std::optional<Ending> Under::ending_of(const Game& game) const {
  if (is_checkmate(game)) return Ending::checkmate;
  if (is_stalemate(game)) return Ending::stalemate;
  return draw_of(game);
}

/// 5.1.1: the player who has checkmated wins. Every other ending is a draw.
Winner Under::winner_of(const Game& game) const {
  const std::optional<Ending> ending = ending_of(game);
  if (ending == nil) return nil;
  if (ending != Ending::checkmate) return Outcome::remis;
  return game.turn == Color::white ? Outcome::black : Outcome::white;
}

/// 5.2.2, 9.6: such a draw ends the game at once, in this position or an earlier one, though legal moves remain.
bool Under::is_drawn_already(const Game& game) const {
  return game.scoresheet.plies_after_draw > 0 or draw_of(game) != nil;
}

bool Under::post_ending(const Game& game, const std::optional<Ending>& result) const {
  DEFINE(post_ending, game, result) {
    return not last_move_fits(game.board) or
           EXACTLY("FIDE 5, 9.6", "mate, stalemate, a dead position, five repetitions and 75 moves end a game", result,
                   ending_of(game));
  };
}

}  // namespace chess_spec::FIDE
