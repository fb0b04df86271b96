#pragma once

// Turns a game that the solver has found into a counterexample that people can read and repeat.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// A call that fails on the ordinary model.
struct Counterexample {
  Game game;
  std::vector<Coordinate> squares;  ///< those that the call is about
  std::string fen;
  bool is_reachable;               ///< whether a game could have this position, as far as FIDE::first_flaw can tell
  std::string start;               ///< the FEN to give `eval`; empty if the call spells its position out
  std::vector<std::string> moves;  ///< the moves to play from `start`, in SAN
  std::string call;                ///< as `eval` takes it
  contracts::Violation violation;
  std::optional<Correction> defect;  ///< the published defect that causes the failure, if one does
  bool is_for_eval = true;           ///< false if `call` names a function of the fast board, which `eval` does not have
};

/// The game that the solver has found, in the ordinary model's types.
Game game_in(const Candidate& candidate);

/// Runs the candidate on the ordinary model with every contract on, and shrinks it there. Gives nil if it does not
/// fail.
std::optional<Counterexample> confirmed(Rules rules, const Candidate& candidate);

/// The candidate's call as `eval` takes it, with its position spelled out.
std::string call_in(const Candidate& candidate);

}  // namespace chess_spec::detail::proof
