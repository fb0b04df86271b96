#include "chess_spec/spec/additions/winnable.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// The opponent is in check, and has no legal move (FIDE 1.4.1, 5.1.1).
bool Winnable::has_mated(const Game& game, Color player) const {
  DEFINE(has_mated, game, player) {
    return game.turn != player and BM::in_check(game.board.board_state, game.turn) and not Play{rules_}.can_move(game);
  };
}

/// Whether each move of the series is legal in its turn, and the player has mated at its end.
bool Winnable::mates_by(const Game& game, Color player, const Seq<Move>& series) const {
  DEFINE(mates_by, game, player, series) {
    const Play play{rules_};
    Game now = game;
    for (const Move& mov : series) {
      if (not play.is_legal(now, mov)) return false;
      now = play.after(now, mov);
    }
    return has_mated(now, player);
  }
  AUDIT(FIDE::Under{rules_}.post_mates_by);
}

/// The player can checkmate by some series of legal moves (FIDE 5.1.2, 6.9), of at most `plies`. The Laws set no
/// bound: a position is winnable if this holds for any.
bool Winnable::can_mate(const Game& game, Color player, int plies) const {
  DEFINE(can_mate, game, player, plies) {
    MEASURE(measure_can_mate, game, player, plies);
    const Play play{rules_};
    const auto leads_to_mate = [&](const Move& mov) { return can_mate(play.after(game, mov), player, plies - 1); };
    return has_mated(game, player) or (plies > 0 and exists(play.legal_moves(game), leads_to_mate));
  }
  AUDIT(FIDE::Under{rules_}.post_can_mate);
}
int Winnable::measure_can_mate(const Game& game, Color player, int plies) {
  DEFINE(measure_can_mate, game, player, plies) { return plies > 0 ? plies : 0; };
}

/// Neither player can mate within `plies`. A position is dead if this holds for every bound (FIDE 5.2.2).
bool Winnable::dead(const Game& game, int plies) const {
  DEFINE(dead, game, plies) {
    return not exists(PM::colors(), [&](Color player) { return can_mate(game, player, plies); });
  }
  AUDIT(FIDE::Under{rules_}.post_dead);
}

}  // namespace chess_spec
