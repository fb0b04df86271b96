// VDM++ class GM, from Game.vdmpp.

#include "chess_spec/spec/game.hpp"

#include <utility>

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// GM`default_game. White moves first (FIDE 1.2).
Game GM::default_game() {
  DEFINE(default_game) { return Game{BM::default_board(), Color::white}; }
  AUDIT(FIDE::post_default_game);
}

/// GM`move. An opponent without a move is mated (FIDE 5.1.1) or stalemated (FIDE 5.2.1). A game that is
/// drawn already (FIDE 5.2.2, 9.6) takes the move, and stays drawn.
std::pair<Game, Winner> GM::move(const Game& game, const Move& mov) const {
  DEFINE(move, game, mov) {
    PRE(pre_move, game, mov);
    const Board new_board = BM{rules_}.move(game.board, mov);
    const Color opposite_c = PM::opposite_color(game.turn);
    const Game new_game{new_board, opposite_c, Scoresheet::after(game, mov)};
    auto result = [&]() -> std::pair<Game, Winner> {
      if (rules_.corrects(Correction::draw_rules) and
          (game.scoresheet.plies_after_draw > 0 or Draws{rules_}.drawn(game))) {
        return {Game{new_board, opposite_c, new_game.scoresheet.played_on()}, Outcome::remis};
      }
      const auto cannot_move = [&](Piece p) { return BM{rules_}.possible_moves(new_board, p).empty(); };
      if (forall(new_board.board_state, implies(color_is(opposite_c), cannot_move))) {
        const Game& last_game = rules_.corrects(Correction::last_move_lost) ? new_game : game;
        if (BM::in_check(new_board.board_state, opposite_c)) return {last_game, win_for(game.turn)};
        return {last_game, Outcome::remis};
      }
      if (rules_.corrects(Correction::draw_rules) and Draws{rules_}.drawn(new_game)) return {new_game, Outcome::remis};
      return {new_game, nil};
    }();
    POST(post_move, game, mov, result);
    return result;
  }
  AUDIT(FIDE::Under{rules_}.post_move);
}
bool GM::pre_move(const Game& game, const Move& mov) const {
  DEFINE(pre_move, game, mov) {
    return (not rules_.adds_contracts() or
            (LAW("FIDE 2.2", "each side has one king", Laws::one_king_a_side(game.board.board_state)) and
             LAW("FIDE 3.7.3.3", "no pawn stands on the first or last rank",
                 Laws::no_pawn_on_an_end_rank(game.board.board_state)))) and
           LAW("FIDE 1.2", "it is the mover's turn", mov.from.color == game.turn) and
           LAW("FIDE 3.10.1", "the move is among possible_moves",
               BM{rules_}.possible_moves(game.board, mov.from).contains(mov));
  };
}
bool GM::post_move(const Game& game, const Move& mov, const std::pair<Game, Winner>& result) const {
  DEFINE(post_move, game, mov, result) {
    const Game& new_game = result.first;
    const bool history_grows = len(game.board.history) < len(new_game.board.history);
    const bool state_changes = game.board.board_state != new_game.board.board_state;
    // As published, the condition groups as (A and B) => C, which holds whenever the history does not grow.
    return (rules_.corrects(Correction::last_move_lost)
                ? LAW("FIDE 8.1.1", "the history grows", history_grows) and SAYS("the board changes", state_changes)
                : SAYS("a move that does not end the game changes the board",
                       not(history_grows and result.second == nil) or state_changes)) and
           (not rules_.adds_contracts() or
            (LAW("FIDE 2.2", "each side has one king", Laws::one_king_a_side(new_game.board.board_state)) and
             LAW("FIDE 3.7.3.3", "no pawn stands on the first or last rank",
                 Laws::no_pawn_on_an_end_rank(new_game.board.board_state)))) and
           (not rules_.adds_contract_of(Correction::last_move_lost) or
            LAW("FIDE 1.2", "the other player has the move", new_game.turn == PM::opposite_color(game.turn)));
  };
}

}  // namespace chess_spec
