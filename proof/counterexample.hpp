#pragma once

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

struct Counterexample {
  Game game;
  std::vector<Coordinate> squares;  ///< that the call is about
  std::string fen;
  bool is_reachable;  ///< as far as SetUps::flaw_of can tell
  /// The FEN to give `eval`, and the moves to play from it. Without one, the call spells its position out.
  std::string start;
  std::vector<std::string> moves;
  std::string call;  ///< as `eval` takes it
  contracts::Violation violation;
  std::optional<Correction> defect;
};

/// Runs the witness on the ordinary model at audit, and shrinks it there. Nil if it does not fail.
std::optional<Counterexample> confirmed(Rules rules, const Witness& witness);

/// The witness's call, with its position spelled out.
std::string call_in(const Witness& witness);

}  // namespace chess_spec::detail::proof
