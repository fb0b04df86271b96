#pragma once

// Verdicts on winnability as people and programs read them.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/winnability/decision.hpp"

namespace chess_spec::traces {

std::string name_of(Answer answer);  ///< "unwinnable"

/// One sentence on why the side cannot mate, or why that is not known; "" if it can.
std::string reason_for(const Game& game, Color side, const Winnability& verdict);

/// Lines for both sides, with each mate in SAN, and diagrams for a wall.
std::string to_text(const Game& game, const Winnability& white, const Winnability& black, Style style = Style::plain);

/// {fen, white, black, error} on one line, without its line feed.
std::string to_json(std::string_view fen, const Game& game, const Winnability& white, const Winnability& black);
std::string unusable_fen_to_json(std::string_view fen, std::string_view error);

}  // namespace chess_spec::traces
