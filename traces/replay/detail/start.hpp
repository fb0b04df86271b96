#pragma once

// Finds the position that a game starts from, by its Variant, FEN and SetUp tags.

#include <optional>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// Sets the verdict's start and variant, and warns of a FEN outside the standard. If the tags give no start that these
/// rules can play from, it sets the status and error instead. Where no tag names the variant it is `untagged`, or else
/// the one that the FEN shows.
void find_start(Rules rules, std::optional<Variant> untagged, Verdict& verdict);

}  // namespace chess_spec::traces::detail
