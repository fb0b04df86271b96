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
#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {

/// The findings, and then what was compared. `verbose` gives all of them, the inventory and the counts.
std::string report_on(const Comparison& comparison, bool verbose, traces::Style style = traces::Style::plain);
/// The last line of a report.
std::string verdict_on(const Comparison& comparison);

/// One line. docs/crosscheck.md gives the fields. A run that ended before there was a comparison has none.
std::string json_on(const std::optional<Comparison>& comparison, const std::string& status, const std::string& message,
                    std::uint64_t seed);

}  // namespace chess_spec::crosscheck
