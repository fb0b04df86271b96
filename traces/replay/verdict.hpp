#pragma once

// What a replay finds out about a game.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// Why a game is not ok. Strings that do not apply are empty.
struct ReplayError {
  Place place;
  std::string message;
  std::optional<int> ply = nil;
  std::string move = {};
  std::string contract = {};  ///< the name of the contract that refused the move
  std::string article = {};   ///< the article of the Laws that the move breaks
  std::vector<std::string> notes = {};
  std::vector<Coordinate> squares = {};  ///< the squares that show why a move is illegal
  std::optional<contracts::Violation> violation = nil;
  std::optional<Game> position = nil;  ///< the position before the move, which may be in a variation
};

struct Verdict {
  PgnGame game;  ///< with all warnings, and the moves that were played in canonical SAN
  Status status = Status::ok;
  int plies = 0;                      ///< how many moves of the main line were played
  std::optional<Game> start = nil;    ///< nil if there is no position to start from
  std::optional<Game> reached = nil;  ///< the position after those plies, as the model has it
  std::optional<Ending> ending = nil;
  std::string result = "*";        ///< the result that the ending forces
  std::vector<Claim> claims = {};  ///< the draws that the player to move can claim now
  std::optional<ReplayError> error = nil;
  bool played_on = false;  ///< moves followed an automatic draw, which is then the result of any later ending
  Set<std::pair<Move, Claim>> claims_by_move = {};  ///< the draws that can be claimed by declaring a move
  Variant variant = Variant::standard;              ///< as which the game was played
  int fast_plies = 0;  ///< how many of the first plies the fast board played, without contracts
};

}  // namespace chess_spec::traces
