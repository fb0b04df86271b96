#pragma once

#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// An unknown for each piece on each square, but for those that the `given` pieces rule out.
Set<Piece> unknown_pieces(const std::vector<Piece>& given, bool with_pawns_on_end_ranks);

/// That the theorems cover this board: see scope.hpp.
Lit is_in_scope(const Board& board);

/// These pieces, with any history of moves of a legal shape, any clocks, and either player to move. Made in a scope.
class UnknownGame {
 public:
  explicit UnknownGame(const Set<Piece>& pieces);

  /// Forks on the turn.
  [[nodiscard]] const Game& game() const { return decide(white_moves_) ? white_to_move_ : black_to_move_; }
  [[nodiscard]] const Game& with_turn(Color turn) const {
    return turn == Color::white ? white_to_move_ : black_to_move_;
  }
  [[nodiscard]] const Board& board() const { return white_to_move_.board; }
  [[nodiscard]] const Set<Piece>& pieces() const { return board().board_state; }

  /// The game that the assignment makes of it.
  [[nodiscard]] Witness witness(Question question, const Assignment& assignment) const;

 private:
  Lit white_moves_;
  Game white_to_move_;
  Game black_to_move_;
};

}  // namespace chess_spec::detail::proof
