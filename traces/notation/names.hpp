#pragma once

// The names and letters by which people know the model's values, and the values that those stand for. For programs that
// use the library, this header also brings in diagrams and UCI.

#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"  // IWYU pragma: export
#include "chess_spec/traces/notation/uci.hpp"       // IWYU pragma: export

namespace chess_spec::traces {

std::string name_of(Coordinate square);  ///< "e4"
std::string name_of(PieceType type);     ///< "knight"
std::string name_of(Color color);        ///< "White"
std::string name_of(Piece piece);        ///< "the knight on f3"
std::string name_of(Ending ending);      ///< "dead-position"
std::string name_of(Claim claim);        ///< "fifty-moves"
std::string name_of(Variant variant);    ///< "chess960"
/// The options that select these rules: "--rules original", "--without pawn-jump".
std::string name_of(Rules rules);

/// Nil unless the name is one from "a1" to "h8".
std::optional<Coordinate> square_named(std::string_view name);
/// FEN's letter: upper case for White.
char letter_of(Piece piece);
/// The type that a letter of either case stands for.
std::optional<PieceType> type_of_letter(char letter);
/// Nil if the square is empty.
std::optional<Piece> piece_on(const Set<Piece>& pieces, Coordinate square);

/// "12. Nf3" or "12... Nf6", for a move in this game.
std::string numbered(const Game& game, std::string_view move);
/// The result that this ending forces in this position, or "*" without an ending.
std::string result_of(const Game& game, std::optional<Ending> ending);

namespace detail {
/// An ending as a sentence names it: "fivefold repetition (FIDE 9.6.1)".
std::string_view in_words(Ending ending);
/// The options that a command needs for these rules, each after a space. The default rules need none.
std::string options_for(Rules rules);
/// The same for this thread's level of checking.
std::string contracts_option();
/// The message for rules that do not allow Chess960.
std::string why_no_chess960(Rules rules);
}  // namespace detail

}  // namespace chess_spec::traces
