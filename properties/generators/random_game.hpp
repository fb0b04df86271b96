#pragma once

// A game as plain moves from a start, and how to play it through and write it down. The generators make such games,
// and the shrinker cuts them down.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties {

struct RandomGame {
  std::optional<SetUp> start;  ///< nil for the initial position
  std::vector<Move> moves;

  friend bool operator==(const RandomGame&, const RandomGame&) = default;
};

/// The position before the first move.
Game first_position(const RandomGame& game);

/// The first position, and one after each move. It stops short where a move is not possible or breaks the model.
std::vector<Game> positions_of(Rules rules, const RandomGame& game);

/// Whether every move is possible under the rules. The last may break the model.
bool is_playable(Rules rules, const RandomGame& game);

/// The moves in SAN. One that the model cannot spell is in UCI.
std::vector<std::string> spelled_moves(Rules rules, const RandomGame& game);

/// The moves with their numbers: "1. e4 e5 2. Nf3".
std::string movetext_of(Rules rules, const RandomGame& game);

/// The game as PGN, which `replay` takes. The comment, if any, follows the last move.
std::string to_pgn(Rules rules, const RandomGame& game, const std::string& event = "?",
                   const std::string& comment = "");

}  // namespace chess_spec::properties
