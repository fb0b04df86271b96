#pragma once

// Finds what a move means where its text leaves that open: a move in digits, a pawn's capture that leaves a part out,
// or a move after a lone N or D.

#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct Meaning {
  std::string text;                    ///< the move in a form that attempt() takes
  std::optional<WarningKind> warning;  ///< nil if a lone letter turns out to be an annotation
  std::string rival = {};              ///< a second meaning, if that is legal too
};

/// The first meaning that is legal in this position, or else the first of all. Nil if the move has none of those forms,
/// or no pawn fits it. `move` is the text of `element`, in English.
std::optional<Meaning> meaning_of(Rules rules, const Game& game, const Element& element, std::string_view move);

/// "N" or "D" if that letter stood alone before the move, and otherwise "".
std::string lone_letter_before(const Element& move);

}  // namespace chess_spec::traces::detail
