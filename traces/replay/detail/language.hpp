#pragma once

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/piece_letters.hpp"

namespace chess_spec::traces::detail {

/// Gives the game's moves English piece letters in place of these.
void translate(PgnGame& game, const PieceLetters& letters);
/// The same, if the moves show another language and all that make the main line legal agree. If they do not, or none
/// does, the game gets an error at the move in question.
void translate_if_foreign(Rules rules, const Game& start, PgnGame& game);

}  // namespace chess_spec::traces::detail
