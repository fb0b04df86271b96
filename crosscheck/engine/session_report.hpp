#pragma once

// What `crosscheck engine` prints about a run.

#include <optional>
#include <string>

#include "chess_spec/crosscheck/engine/comparison.hpp"
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/session.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::crosscheck {

/// How the user had the engine started, so that a report can give the command to test it again.
struct EngineArguments {
  std::string command;
  Protocol protocol;
  std::optional<double> timeout;
};

/// Explains a difference, with a diagram and the moves that lead to it.
std::string difference_report(const Difference& found, Rules planned, const EngineArguments& arguments,
                              traces::Style style);

/// Gives the last sentence of a run: that the engine differs, or on which positions it agrees.
std::string engine_verdict(const std::string& engine_name, const EnginePlan& plan, const EngineOutcome& outcome);

}  // namespace chess_spec::crosscheck
