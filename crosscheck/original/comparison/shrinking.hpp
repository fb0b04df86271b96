#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

/// With as few elements in its sets and histories as still show it, or as were reached by the deadline.
/// Nil if none could go.
std::optional<std::pair<Question, Reply>> shrunk(const Disagreement& found, Rules rules, Vdmj& vdmj,
                                                 support::Clock::time_point deadline);

}  // namespace chess_spec::crosscheck
