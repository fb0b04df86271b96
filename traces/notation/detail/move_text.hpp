#pragma once

// Reads moves as people write them: SAN, and every other form that has one clear meaning.

#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"

namespace chess_spec::traces::detail {

/// What a move's text says, whether or not that is legal.
struct MoveText {
  SanMove san;
  std::optional<WarningKind> warning;  ///< for a form outside the standard
};

/// Whether the text is one of the ways to write a pass.
bool is_null_move(std::string_view text);
/// Nil if the text is no move. The game settles what the text leaves open: which piece e2e4 moves, and what b means.
std::optional<MoveText> read_move(Rules rules, const Game& game, std::string_view text);
/// Whether the text has the shape of a move, in any language.
bool looks_like_move(std::string_view text);
/// The message for a text for which read_move() gives nil.
std::string why_unreadable(std::string_view text);

}  // namespace chess_spec::traces::detail
