// Each type of the model as a term, and so in VDM notation. This file has no header of its own: each
// declaration stands beside its type.

#include <cstddef>
#include <string>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/quotes.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {
namespace {

using contracts::detail::record_term;
using contracts::detail::Term;
using contracts::detail::term_of;

template <class Enum>
Term quote_term(Enum value) {
  const auto names = detail::quotes_of(value);
  const auto index = static_cast<std::size_t>(value);
  return {Term::Kind::quote, std::string{index < names.size() ? names.at(index) : "?"}};
}

}  // namespace

Term to_term(PieceType type) { return quote_term(type); }
Term to_term(Color color) { return quote_term(color); }
Term to_term(Coordinate coord) { return record_term("Coordinate", coord.x, coord.y); }
Term to_term(OptionalCoordinate coord) { return coord ? to_term(*coord) : Term{}; }
Term to_term(Piece piece) { return record_term("Piece", piece.type, piece.square, piece.color); }
Term to_term(Obstacle obstacle) { return record_term("Obstacle", obstacle.square, obstacle.color); }
Term to_term(PawnDirection dir) { return term_of<int>(dir); }

Term to_term(const Move& mov) { return record_term("Move", mov.from, mov.to_); }
Term to_term(const BoardState& board_state) { return term_of<Set<Piece>>(board_state); }
Term to_term(const Board& board) { return record_term("Board", board.board_state, board.history); }
Term to_term(const PiecePredicate& /*pred*/) { return {Term::Kind::verbatim, "(lambda p: Piece & ...)"}; }

Term to_term(Outcome outcome) { return quote_term(outcome); }
Term to_term(const Game& game) { return record_term("Game", game.board, game.turn); }

/// The last field is left out of any game that was not played on after a draw.
Term to_term(const Scoresheet& sheet) {
  if (sheet.plies_after_draw > 0)
    return record_term("Scoresheet", sheet.halfmove_clock, sheet.fullmove_number, sheet.earlier,
                       sheet.plies_after_draw);
  return record_term("Scoresheet", sheet.halfmove_clock, sheet.fullmove_number, sheet.earlier);
}
Term to_term(Ending ending) { return quote_term(ending); }
Term to_term(Claim claim) { return quote_term(claim); }
Term to_term(const SanMove& san) {
  return record_term("SanMove", san.type, san.from_x, san.from_y, san.captures, san.target, san.promotion,
                     san.castling_x, san.sign);
}
Term to_term(Variant variant) { return quote_term(variant); }
Term to_term(const Castling& castling) {
  return record_term("Castling", castling.king, castling.rook, castling.king_to, castling.rook_to);
}
/// The last field is left out in ordinary chess.
Term to_term(const SetUp& set_up) {
  Term term = record_term("SetUp", set_up.pieces, set_up.turn, set_up.castling_rooks, set_up.en_passant,
                          set_up.halfmove_clock, set_up.fullmove_number);
  if (set_up.variant != Variant::standard) term.parts.push_back(to_term(set_up.variant));
  return term;
}
Term to_term(Flaw flaw) { return term_of(describe(flaw)); }

std::string to_vdm(PieceType type) { return vdm_notation(to_term(type)); }
std::string to_vdm(Color color) { return vdm_notation(to_term(color)); }
std::string to_vdm(Coordinate coord) { return vdm_notation(to_term(coord)); }
std::string to_vdm(OptionalCoordinate coord) { return vdm_notation(to_term(coord)); }
std::string to_vdm(Piece piece) { return vdm_notation(to_term(piece)); }
std::string to_vdm(Obstacle obstacle) { return vdm_notation(to_term(obstacle)); }
std::string to_vdm(PawnDirection dir) { return vdm_notation(to_term(dir)); }
std::string to_vdm(const Move& mov) { return vdm_notation(to_term(mov)); }
std::string to_vdm(const BoardState& board_state) { return vdm_notation(to_term(board_state)); }
std::string to_vdm(const Board& board) { return vdm_notation(to_term(board)); }
std::string to_vdm(const PiecePredicate& pred) { return vdm_notation(to_term(pred)); }
std::string to_vdm(Outcome outcome) { return vdm_notation(to_term(outcome)); }
std::string to_vdm(const Game& game) { return vdm_notation(to_term(game)); }
std::string to_vdm(const Scoresheet& sheet) { return vdm_notation(to_term(sheet)); }
std::string to_vdm(Ending ending) { return vdm_notation(to_term(ending)); }
std::string to_vdm(Claim claim) { return vdm_notation(to_term(claim)); }
std::string to_vdm(const SanMove& san) { return vdm_notation(to_term(san)); }
std::string to_vdm(Variant variant) { return vdm_notation(to_term(variant)); }
std::string to_vdm(const Castling& castling) { return vdm_notation(to_term(castling)); }
std::string to_vdm(const SetUp& set_up) { return vdm_notation(to_term(set_up)); }
std::string to_vdm(Flaw flaw) { return vdm_notation(to_term(flaw)); }

}  // namespace chess_spec
