#pragma once

// Makes a suite of test vectors, in which each topic comes up for both colours and on both wings before any is
// repeated.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {

struct SuiteOptions {
  Dialect dialect;
  Topics sought;
  std::uint64_t seed = 0;
  std::uint64_t positions = 0;
  unsigned jobs = 1;  ///< which has no effect on the suite
};

struct SuiteSummary {
  std::uint64_t positions = 0;      ///< fewer than were asked for only after an interrupt
  std::vector<std::string> missed;  ///< the topics that were sought, and that no vector has
};

/// Hands each vector to `write` as a line of JSON. No two ask the same question.
SuiteSummary write_suite(const SuiteOptions& options, const std::function<void(const std::string&)>& write);

}  // namespace chess_spec::detail::vectors
