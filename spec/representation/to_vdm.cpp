// The model's values in VDM notation, as VDMJ prints them.

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

using contracts::show_record;

template <class Enum>
static std::string quote_of(Enum value, std::initializer_list<std::string_view> names) {
  const auto index = static_cast<std::size_t>(value);
  return std::string{"<"}.append(index < names.size() ? names.begin()[index] : "?").append(">");
}

std::string to_vdm(PieceType type) { return quote_of(type, {"bishop", "king", "knight", "pawn", "queen", "rook"}); }
std::string to_vdm(Color color) { return quote_of(color, {"black", "white"}); }
std::string to_vdm(Coordinate coord) { return show_record("Coordinate", coord.x, coord.y); }
std::string to_vdm(OptionalCoordinate coord) { return coord ? to_vdm(*coord) : "nil"; }
std::string to_vdm(Piece piece) { return show_record("Piece", piece.type, piece.square, piece.color); }
std::string to_vdm(Obstacle obstacle) { return show_record("Obstacle", obstacle.square, obstacle.color); }
std::string to_vdm(PawnDirection dir) { return std::to_string(dir); }

std::string to_vdm(const Move& mov) { return show_record("Move", mov.from, mov.to_); }
std::string to_vdm(const BoardState& board_state) { return contracts::show<Set<Piece>>(board_state); }
std::string to_vdm(const Board& board) { return show_record("Board", board.board_state, board.history); }
std::string to_vdm(const PiecePredicate& /*pred*/) { return "(lambda p: Piece & ...)"; }

std::string to_vdm(Outcome outcome) { return quote_of(outcome, {"black", "white", "remis"}); }
std::string to_vdm(const Game& game) { return show_record("Game", game.board, game.turn); }

std::string to_vdm(const Scoresheet& sheet) {
  return show_record("Scoresheet", sheet.halfmove_clock, sheet.fullmove_number, sheet.earlier);
}
std::string to_vdm(Ending ending) {
  return quote_of(ending, {"checkmate", "stalemate", "dead_position", "fivefold", "seventy_five_moves"});
}
std::string to_vdm(Claim claim) { return quote_of(claim, {"threefold", "fifty_moves"}); }
std::string to_vdm(const SanMove& san) {
  return show_record("SanMove", san.type, san.from_x, san.from_y, san.captures, san.target, san.promotion,
                     san.castling_x, san.sign);
}
std::string to_vdm(const SetUp& set_up) {
  return show_record("SetUp", set_up.pieces, set_up.turn, set_up.castling_rooks, set_up.en_passant,
                     set_up.halfmove_clock, set_up.fullmove_number);
}
std::string to_vdm(Flaw flaw) { return contracts::show(describe(flaw)); }

}  // namespace chess_spec
