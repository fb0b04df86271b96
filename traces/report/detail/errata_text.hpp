#pragma once

// Writes the published model's defects as text, for `errata`.

#include <string>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::traces::detail {

/// Lists every defect, one to a line.
std::string errata_list();

/// Describes a defect and its correction, and gives both models' answers for each of its witnesses.
std::string erratum_text(const Erratum& entry, Style style);

}  // namespace chess_spec::traces::detail
