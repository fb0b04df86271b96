#pragma once

// Finds the language of a game's piece letters, and rewrites its moves with the English ones.

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"

namespace chess_spec::traces::detail {

/// Gives the game's moves English piece letters in place of these.
void translate(PgnGame& game, const PieceLetters& letters);

/// Translates a game whose moves show another language, if all languages that make its main line legal agree. If they
/// differ, or none makes it legal, the game gets an error at the move in question.
void translate_if_foreign(Rules rules, const Game& start, PgnGame& game);

}  // namespace chess_spec::traces::detail
