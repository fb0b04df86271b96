#pragma once

// Gives one move, as text, to the model, and says what became of it. explanation.hpp says why.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::traces {

/// What became of a move, or of a whole game.
enum class Status : std::uint8_t {
  ok,
  illegal,
  malformed,    ///< the text cannot be read
  unsupported,  ///< the game is of a kind that the model does not cover
  violation,    ///< the model broke on its input, instead of accepting or refusing it
};

std::string name_of(Status status);

struct Played {
  Move move;
  Game game;  ///< what GM`move returned; as published, that drops a move that ends the game
  Winner winner;
  std::optional<SanMove> written;  ///< the text's parts; nil if only the published reader makes sense of it
  std::string_view departure;      ///< a warning's code, if the text departs from standard notation
};

struct Refused {
  Status status;
  std::optional<contracts::Violation> violation = nil;
};

using Attempt = std::variant<Played, Refused>;

/// Gives a move in SAN, UCI or another clear form to the model: PGN`string_to_move, then GM`move.
/// An illegal move is refused at every level of checking.
Attempt attempt(Rules rules, const Game& game, std::string_view text);

/// The position after a move, even where the model dropped it.
Game position_after(Rules rules, const Game& before, const Played& played);

}  // namespace chess_spec::traces
