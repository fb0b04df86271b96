#pragma once

// The ways in which people write a game's result, and what each means.

#include <optional>
#include <string_view>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct ResultMeaning {
  std::string_view standard;  ///< the standard's marker; "*" where it has none, as for a double forfeit or a penalty
  bool forfeit = false;       ///< as in +:-
  bool penalty = false;       ///< as in 1/2-0

  friend bool operator==(const ResultMeaning&, const ResultMeaning&) = default;
};

/// What a marker or a Result tag's value means, in any known form: ½-½, 1:0, +/-. Nil for other text.
std::optional<ResultMeaning> meaning_of_result(std::string_view text);
/// What the game's Result tag means. Nil if there is none, or its value is no result.
std::optional<ResultMeaning> tagged_result(const PgnGame& game);
/// The warning for a result with this meaning that is not written as the standard's marker.
WarningKind warning_for_form_of(const ResultMeaning& meaning);
/// Whether the text ends in one of the standard's four markers, white space aside.
bool ends_with_result(std::string_view text);

}  // namespace chess_spec::traces::detail
