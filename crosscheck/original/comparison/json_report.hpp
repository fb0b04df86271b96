#pragma once

// Writes a comparison as one line of JSON. docs/crosscheck.md gives the fields.

#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"

namespace chess_spec::crosscheck {

/// `comparison` is nil for a run that ended before VDMJ had started. An empty `message` is left out.
std::string json_on(const std::optional<Comparison>& comparison, const std::string& status, const std::string& message,
                    std::uint64_t seed);

}  // namespace chess_spec::crosscheck
