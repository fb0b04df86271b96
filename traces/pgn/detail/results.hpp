#pragma once

#include <optional>
#include <string_view>

#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct ResultMeaning {
  std::string_view standard;  ///< "*" where PGN has no marker: for a double forfeit or a penalty
  bool forfeit = false;
  bool penalty = false;  ///< as in 1/2-0

  friend bool operator==(const ResultMeaning&, const ResultMeaning&) = default;
};

/// Of a marker or a Result tag's value, in any known form: ½-½, 1:0, +/-.
std::optional<ResultMeaning> meaning_of_result(std::string_view text);
/// Of the game's Result tag.
std::optional<ResultMeaning> tagged_result(const PgnGame& game);
bool ends_with_result(std::string_view text);

}  // namespace chess_spec::traces::detail
