#include "chess_spec/traces/notation/uci.hpp"

#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {

std::string to_uci(const Move& mov) {
  std::string text = name_of(mov.from.square) + name_of(mov.to_.square);
  // UCI has a small letter for both sides, which in FEN is Black's.
  if (mov.to_.type != mov.from.type) text += letter_of({mov.to_.type, mov.to_.square, Color::black});
  return text;
}

std::optional<Move> from_uci(const Game& game, std::string_view text) {
  if (text.size() != 4 and text.size() != 5) return nil;
  const auto from = square_named(text.substr(0, 2));
  const auto target = square_named(text.substr(2, 2));
  const auto piece = from ? piece_on(game.board.board_state, *from) : nil;
  if (piece == nil or target == nil or target == from) return nil;
  if (text.size() == 4) return Move{*piece, Piece{piece->type, *target, piece->color}};
  if (piece->type != PieceType::pawn or std::string_view{"qrbn"}.find(text[4]) == std::string_view::npos) return nil;
  return Move{*piece, Piece{type_of_letter(text[4]).value(), *target, piece->color}};
}

}  // namespace chess_spec::traces
