#pragma once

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

enum class Status : std::uint8_t { ok, illegal, malformed, unsupported, violation };

std::string name_of(Status status);

struct Played {
  Move move;
  Game game;  ///< what GM`move returned: without last-move-lost, the game before a move that ends it
  Winner winner;
  std::optional<SanMove> written;  ///< the text's parts; nil if only the published reader makes sense of it
  std::string_view departure;      ///< a warning's code, if the text's form is outside the standard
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
