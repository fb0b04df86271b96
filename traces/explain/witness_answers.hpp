#pragma once

// Runs a witness: the small case with which an erratum shows its defect. The errata put the answers of the published
// and the corrected rules side by side.

#include <string>
#include <vector>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"  // IWYU pragma: export

namespace chess_spec::traces {

/// What one rule set makes of a witness.
struct WitnessAnswer {
  std::string text;
  Game position;                    ///< the position in which the answer can be seen
  std::vector<Coordinate> squares;  ///< the squares to mark in it
};

/// "What becomes of the last move?"
std::string question_of(const Witness& witness);
/// The position before the witness's moves.
Game start_of(const Witness& witness);
WitnessAnswer answer(Rules rules, const Witness& witness);

}  // namespace chess_spec::traces
