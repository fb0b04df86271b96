#pragma once

// The position among a question's arguments: whether a game could have it, and the same question about another one.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::crosscheck {

/// The parts stand apart, since a question may break the invariant of BoardState.
struct AskedPosition {
  Set<Piece> pieces;
  std::optional<History> history = {};  ///< nil if the function takes only the pieces
  std::optional<Color> turn = {};       ///< that of the game, or else of the move
  std::optional<Move> move = {};        ///< the move that is asked about
  std::optional<Piece> mover = {};      ///< the piece that makes it, or that is asked about
};

/// The first game, board or set of pieces among the arguments. Nil if there is none, or a record breaks its invariant.
std::optional<AskedPosition> position_in(const Question& asked);
/// The same question, with the pieces and the history of `position`. It must have a position_in().
Question with_position(Question asked, const AskedPosition& position);
/// For each piece but the kings and the mover, the same question without it.
std::vector<std::pair<Piece, Question>> without_each_piece(const Question& asked);

/// Why no game has the position, in words. That a game does reach it is not proved.
std::optional<std::string> why_impossible(const AskedPosition& position);

}  // namespace chess_spec::crosscheck
