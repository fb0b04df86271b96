#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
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
  std::string contract = {};
  std::string article = {};
  std::vector<std::string> notes = {};
  std::vector<Coordinate> squares = {};  ///< those behind an illegal move
  std::optional<contracts::Violation> violation = nil;
  std::optional<Game> position = nil;  ///< before the move, which may be in a variation
};

struct Verdict {
  PgnGame game;  ///< with all warnings, and the moves that were played in canonical SAN
  Status status = Status::ok;
  int plies = 0;
  std::optional<Game> start = nil;    ///< nil if there is no position to start from
  std::optional<Game> reached = nil;  ///< as the model has it
  std::optional<Ending> ending = nil;
  std::string result = "*";  ///< that the ending forces
  std::vector<Claim> claims = {};
  std::optional<ReplayError> error = nil;
  bool played_on = false;  ///< after an automatic draw, which is then the result of any later ending
  Set<std::pair<Move, Claim>> claims_by_move = {};
};

}  // namespace chess_spec::traces
