#pragma once

// What a game's Variant tag says.

#include <optional>

#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// The variant that the tag names. Nil if there is no tag, or if it names none that the model plays.
std::optional<Variant> tagged_variant(const PgnGame& game);

/// Whether there is no tag, or one such as "?" or "From Position", which does not say how kings castle.
bool leaves_variant_open(const PgnGame& game);

/// The game with a tag that names Chess960, in place of any other.
PgnGame tagged_as_chess960(PgnGame game);

}  // namespace chess_spec::traces::detail
