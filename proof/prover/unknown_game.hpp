#pragma once

// The unknown game that a case is about, and the way back from it to a game that the solver has found.

#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// A set that surely has the `given` pieces, and has an unknown for every other piece that they do not rule out.
Set<Piece> unknown_pieces(const std::vector<Piece>& given, bool with_pawns_on_end_ranks);

/// The condition that the theorems cover this board: see proof/scope.hpp.
Condition is_in_scope(const Board& board);

/// A game with these pieces, any history of moves of a legal shape, any clocks, and either player to move. It must be
/// constructed within explore(), since the invariants of its records are obligations.
class UnknownGame {
 public:
  explicit UnknownGame(const Set<Piece>& pieces);

  /// This forks on whose turn it is.
  [[nodiscard]] const Game& game() const { return decide(white_moves_) ? white_to_move_ : black_to_move_; }
  [[nodiscard]] const Game& with_turn(Color turn) const {
    return turn == Color::white ? white_to_move_ : black_to_move_;
  }
  [[nodiscard]] const Board& board() const { return white_to_move_.board; }
  [[nodiscard]] const Set<Piece>& pieces() const { return board().board_state; }

  /// The game that this one is when its unknowns have the values of the assignment.
  [[nodiscard]] Candidate candidate(Question question, const Assignment& assignment) const;

 private:
  Condition white_moves_;
  Game white_to_move_;
  Game black_to_move_;
};

}  // namespace chess_spec::detail::proof
