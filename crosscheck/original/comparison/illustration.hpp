#pragma once

// Finds the chess in a question's arguments: a position to draw, and the move or square that is in dispute.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::crosscheck {

struct Illustration {
  std::optional<Game> game;
  std::optional<Board> board;
  Set<Piece> pieces;                ///< to draw
  bool has_obstacles = false;       ///< some of the pieces are pawns that stand for obstacles
  std::string disputed;             ///< in words, as "the square e4"; empty if no element is in dispute
  std::optional<Move> move;         ///< the move in dispute, or else the one among the arguments
  std::vector<Coordinate> squares;  ///< to mark in the diagram
};

/// What is in dispute is an element that VDMJ's result has too many, or else one that it lacks.
Illustration illustration_of(const Disagreement& found);

}  // namespace chess_spec::crosscheck
