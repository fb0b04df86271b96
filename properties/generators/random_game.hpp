#pragma once

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties {

/// Concrete moves from a start: what the generators make and the shrinker cuts down.
struct RandomGame {
  std::optional<SetUp> start;  ///< nil for the initial position
  std::vector<Move> moves;

  friend bool operator==(const RandomGame&, const RandomGame&) = default;
};

Game first_position(const RandomGame& game);

/// The first position, and one after each move. It stops short where a move is not possible or breaks the model.
std::vector<Game> positions_of(Rules rules, const RandomGame& game);

/// Whether every move is possible under the rules. The last may break the model.
bool is_playable(Rules rules, const RandomGame& game);

/// In SAN; a move that the model cannot spell is in UCI.
std::vector<std::string> spelled_moves(Rules rules, const RandomGame& game);

/// "1. e4 e5 2. Nf3"
std::string movetext_of(Rules rules, const RandomGame& game);

/// A trace that `replay` takes. The comment, if any, follows the last move.
std::string to_pgn(Rules rules, const RandomGame& game, const std::string& event = "?",
                   const std::string& comment = "");

}  // namespace chess_spec::properties
