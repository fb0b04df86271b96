#pragma once

// The report of `check --format json`.

#include <string>

#include "chess_spec/properties/detail/report/report.hpp"

namespace chess_spec::properties::detail {

/// One object on one line.
std::string report_json(const CheckReport& report);

}  // namespace chess_spec::properties::detail
