#pragma once

// Puts a verdict on winnability into words, as text for people and as JSON for programs.

#include <string>
#include <string_view>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/winnability/decision.hpp"

namespace chess_spec::traces {

/// "winnable", "unwinnable" or "undetermined".
std::string name_of(Answer answer);

/// One sentence on why the side cannot mate, or why that is not known; "" if it can.
std::string reason_for(const Game& game, Color side, const Winnability& verdict);

/// Lines for both sides, with each mate in SAN, and diagrams for a wall.
std::string to_text(const Game& game, const Winnability& white, const Winnability& black, Style style = Style::plain);

/// The object {fen, white, black, error} on one line, without its line feed.
std::string to_json(std::string_view fen, const Game& game, const Winnability& white, const Winnability& black);

/// The object that to_json() gives, for a FEN that could not be read: both sides are null.
std::string unusable_fen_to_json(std::string_view fen, std::string_view error);

}  // namespace chess_spec::traces
