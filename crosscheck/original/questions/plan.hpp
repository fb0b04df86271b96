#pragma once

// Settles which questions a live run asks, and how many. No clock has a say: the same model, options and seed give the
// same questions on any machine.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/streams.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

struct LiveOptions {
  Rules rules = Rules::original();
  std::uint64_t seed = 0;
  double seconds = 60;                         ///< nominal: each second stands for a fixed number of questions
  std::optional<std::size_t> most_calls = {};  ///< of each function
  std::size_t most_plies = 1'000'000;          ///< of random games
  std::vector<std::string> pgn_files = {};
};

struct PlannedStream {
  QuestionStream stream;
  std::size_t count;  ///< so many questions are asked, if the stream has them
  /// Set if the function has changed, and `most_calls` is too few to pass it. That does not matter if the function has
  /// fewer calls than this altogether.
  std::optional<std::size_t> cut_short_at = {};
};

/// The streams in the order in which they are asked. Those about what differs from the pinned edition come first.
std::vector<PlannedStream> plan_questions(const std::filesystem::path& model, const LiveOptions& options);

}  // namespace chess_spec::crosscheck
