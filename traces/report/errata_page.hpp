#pragma once

// The HTML page of `errata --html`, on the defects of the published model.

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces {

/// One self-contained page that shows each witness of these defects, with the published model's answer beside the corrected one.
std::string errata_page(std::span<const Erratum> entries);

}  // namespace chess_spec::traces
