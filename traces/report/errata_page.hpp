#pragma once

// The HTML page of `errata --html`, on the defects of the published model.

#include <span>
#include <string>

#include "chess_spec/spec/errata.hpp"

namespace chess_spec::traces {

/// One self-contained page that steps through each witness of these defects, with the published model's answer beside
/// the corrected one.
std::string errata_page(std::span<const Erratum> entries);

}  // namespace chess_spec::traces
