#pragma once

// What a topic looks at: the position that a question reaches, its past, and its legal and illegal moves.

#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/vectors/question.hpp"

namespace chess_spec::detail::vectors {

/// The half of the board on which a move ends. For a castling it is the side of the king on which the rook stands.
enum class Wing : std::uint8_t { queenside, kingside };

struct Situation {
  Situation(Rules rules, const Question& question);

  [[nodiscard]] const Game& game() const { return positions.back(); }
  [[nodiscard]] const Set<Piece>& pieces() const { return game().board.board_state; }
  [[nodiscard]] Color enemy() const { return FIDE::opponent(game().turn); }
  [[nodiscard]] FIDE::Under laws() const { return FIDE::Under{rules}; }
  /// The rooks of both sides that have the right to castle.
  [[nodiscard]] Set<Piece> rights() const { return laws().rooks_that_may_castle(game().board); }
  /// The square that the last move crossed, if that was a double step.
  [[nodiscard]] std::optional<Coordinate> crossed() const { return laws().position_of(game()).en_passant; }
  [[nodiscard]] Wing wing_of(const Move& mov) const;

  Rules rules;
  std::vector<Game> positions;  ///< the start, and one after each move
  Set<Move> legal;
  Set<Move> illegal;    ///< those that a vector lists
  Set<Piece> checkers;  ///< the pieces that check the player to move
};

}  // namespace chess_spec::detail::vectors
