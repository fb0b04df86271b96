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
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

/// A sentence, the diagram, both answers, the function's `place` if that is known, and how to repeat the call.
std::string describe(const Disagreement& found, const std::string& place, traces::Style style);

}  // namespace chess_spec::crosscheck
