#pragma once

// What a test vector asks about: a position, given as a start and the few moves from it that matter.

#include <cstdint>
#include <string>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::vectors {

/// When a FEN has an en passant square: after every double step (PGN 16.1.3.4), or only if the capture is legal.
enum class EnPassant : std::uint8_t { always, legal };

/// The rules of a vector, and how it writes a FEN.
struct Dialect {
  Rules rules = Rules::fide();
  EnPassant en_passant = EnPassant::always;

  /// What a FEN says of this position.
  [[nodiscard]] SetUp set_up_of(const Game& game) const;
};

/// Legal moves from a start, which is never nil here.
using Question = properties::RandomGame;

/// The game of these moves, in SAN or UCI. Throws InputError if the model refuses one.
Question read_game(Rules rules, const Game& start, const std::vector<std::string>& moves);

/// The question about the game's last position. It keeps moves only where a FEN would hide what is hard: a repetition,
/// true or nearly so, or a capture en passant that is not legal.
Question question_about(const Dialect& dialect, const properties::RandomGame& game);

}  // namespace chess_spec::detail::vectors
