#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"  // IWYU pragma: export

namespace chess_spec::traces {

/// What one rule set makes of a witness.
struct WitnessAnswer {
  std::string text;
  Game position;  ///< in which the answer can be seen
  std::vector<Coordinate> squares;
};

std::string question_of(const Witness& witness);
Game start_of(const Witness& witness);
WitnessAnswer answer(Rules rules, const Witness& witness);

}  // namespace chess_spec::traces
