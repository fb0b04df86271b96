#pragma once

// The model's values as people write them.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces {

std::string name_of(Coordinate square);  ///< "e4"
std::string name_of(PieceType type);     ///< "knight"
std::string name_of(Color color);        ///< "White"
std::string name_of(Piece piece);        ///< "the knight on f3"
std::string name_of(Ending ending);      ///< "dead-position"
std::string name_of(Claim claim);        ///< "fifty-moves"
/// The options that select these rules: "--rules original", "--without pawn-jump".
std::string name_of(Rules rules);

std::optional<Coordinate> square_named(std::string_view name);
/// FEN's letter: upper case for White.
char letter_of(Piece piece);
/// The type that a letter of either case stands for.
std::optional<PieceType> type_of_letter(char letter);
std::optional<Piece> piece_on(const Set<Piece>& pieces, Coordinate square);

/// "e2e4", "e7e8q"; castling is the king's move.
std::string to_uci(const Move& mov);
/// The move of the piece that stands on the first square, legal or not: ask Play::is_legal. Nil if the text is not
/// UCI, or that square is empty.
std::optional<Move> from_uci(const Game& game, std::string_view text);
/// "12. Nf3" or "12... Nf6", for a move in this game.
std::string numbered(const Game& game, std::string_view move);
/// The result that the position forces, or "*".
std::string result_of(const Game& game, std::optional<Ending> ending);

enum class Style : std::uint8_t { plain, color };

/// The board from White's side: ASCII with marked squares in brackets, or glyphs on coloured squares.
std::string diagram(const Set<Piece>& pieces, const std::vector<Coordinate>& marked = {}, Style style = Style::plain);
/// The same, and whose move it is.
std::string diagram(const Game& game, const std::vector<Coordinate>& marked = {}, Style style = Style::plain);

}  // namespace chess_spec::traces
