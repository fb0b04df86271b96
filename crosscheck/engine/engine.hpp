#pragma once

// Refereeing a move generator: the engine, perft suites, and the comparison.

#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/crosscheck/engine/comparison.hpp"  // IWYU pragma: export
#include "chess_spec/crosscheck/engine/suite.hpp"       // IWYU pragma: export
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

using MoveCounts = std::map<std::string, std::uint64_t>;

/// Someone else's move generator. Every method throws ProcessError if it crashes, hangs or makes no sense.
class Engine {
 public:
  /// `command` is split into words as a shell would, but no shell runs it. Unless `protocol` is "uci" or
  /// "perftree", it is tried with the first and then the second.
  Engine(const std::string& command, std::string_view protocol, double timeout_seconds);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool speaks_uci() const { return uci_ != nullptr; }
  /// For each move after `moves`, the number of sequences of `depth` that start with it.
  MoveCounts divide(const std::string& fen, const std::vector<std::string>& moves, int depth);

 private:
  bool greet();
  MoveCounts read_counts(support::Process& process);
  [[nodiscard]] std::string without_perft(std::string_view verdict, std::string_view evidence) const;

  std::vector<std::string> words_;
  double timeout_seconds_;
  std::string name_;
  std::string greeting_failure_;
  std::string last_ignored_;  ///< of the lines in answer to the present question
  bool has_counted_ = false;
  std::unique_ptr<support::Process> uci_;
};

}  // namespace chess_spec::crosscheck
