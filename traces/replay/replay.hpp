#pragma once

// Plays a game through the model, and gives its verdict. For programs that use the library, this header also brings in
// the others of its folder.

#include <functional>
#include <optional>
#include <string>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"  // IWYU pragma: export
#include "chess_spec/traces/replay/perft_counts.hpp"      // IWYU pragma: export
#include "chess_spec/traces/replay/verdict.hpp"           // IWYU pragma: export
#include "chess_spec/traces/replay/verdict_writer.hpp"    // IWYU pragma: export

namespace chess_spec::traces {

/// A listener is told of each main-line move, with its SAN and the position after it.
using PlyListener = std::function<void(const Move&, const std::string&, const Game&)>;

/// Plays a game and its variations through the model, at this thread's level of checking. Without `letters`, the
/// language of the piece letters is found from the game. A Variant tag decides the variant. Without one it is
/// Chess960 if the rules or the FEN say so.
Verdict replay(Rules rules, PgnGame game, const PlyListener& listener = {},
               const std::optional<PieceLetters>& letters = nil);

}  // namespace chess_spec::traces
