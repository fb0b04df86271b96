#pragma once

// The definitions of FIDE::Under as plain functions, for code that plays only ordinary chess. No rule is stated here.

#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::FIDE {

inline constexpr Under ordinary_chess{Variant::standard};

inline bool post_castling_legal(const Board& board, const Move& mov, bool result) {
  return ordinary_chess.post_castling_legal(board, mov, result);
}
inline bool post_castling_possible(const Board& board, Piece piece, const Set<Move>& result) {
  return ordinary_chess.post_castling_possible(board, piece, result);
}
inline Set<Piece> checks_after(const Set<Piece>& pieces, const Move& mov) {
  return ordinary_chess.checks_after(pieces, mov);
}
inline Set<Move> moves_within_reach(const Board& board, Piece p) { return ordinary_chess.moves_within_reach(board, p); }
inline Set<Move> legal_moves(const Board& board, Piece p) { return ordinary_chess.legal_moves(board, p); }
inline Set<Move> legal_moves(const Game& game) { return ordinary_chess.legal_moves(game); }
inline bool has_legal_move(const Game& game) { return ordinary_chess.has_legal_move(game); }
inline bool post_puts_in_check(const BoardState& board_state, const Move& mov, bool result) {
  return ordinary_chess.post_puts_in_check(board_state, mov, result);
}
inline bool post_possible_moves(const Board& board, Piece piece, const Set<Move>& result) {
  return ordinary_chess.post_possible_moves(board, piece, result);
}
inline bool post_legal_moves(const Game& game, const Set<Move>& result) {
  return ordinary_chess.post_legal_moves(game, result);
}
inline bool post_is_legal(const Game& game, const Move& mov, bool result) {
  return ordinary_chess.post_is_legal(game, mov, result);
}
inline bool post_can_move(const Game& game, bool result) { return ordinary_chess.post_can_move(game, result); }
inline Set<Piece> pieces_after(const Set<Piece>& pieces, const Move& mov) {
  return ordinary_chess.pieces_after(pieces, mov);
}
inline History history_after(const History& history, const Move& mov) {
  return ordinary_chess.history_after(history, mov);
}
inline Game game_after(const Game& game, const Move& mov) { return ordinary_chess.game_after(game, mov); }
inline bool post_move(const Board& board, const Move& mov, const Board& result) {
  return ordinary_chess.post_move(board, mov, result);
}
inline bool post_move_other(const Board& board, const Move& mov, const Board& result) {
  return ordinary_chess.post_move_other(board, mov, result);
}
inline bool post_after(const Game& game, const Move& mov, const Game& result) {
  return ordinary_chess.post_after(game, mov, result);
}
inline bool post_move(const Game& game, const Move& mov, const std::pair<Game, Winner>& result) {
  return ordinary_chess.post_move(game, mov, result);
}
inline std::optional<Ending> ending_of(const Game& game) { return ordinary_chess.ending_of(game); }
inline Winner winner_of(const Game& game) { return ordinary_chess.winner_of(game); }
inline bool is_drawn_already(const Game& game) { return ordinary_chess.is_drawn_already(game); }
inline bool post_ending(const Game& game, const std::optional<Ending>& result) {
  return ordinary_chess.post_ending(game, result);
}
inline int appearances(const Game& game) { return ordinary_chess.appearances(game); }
inline std::optional<Ending> draw_of(const Game& game) { return ordinary_chess.draw_of(game); }
inline std::vector<Claim> claims_in(const Game& game) { return ordinary_chess.claims_in(game); }
inline bool post_has_appeared(const Game& game, int times, bool result) {
  return ordinary_chess.post_has_appeared(game, times, result);
}
inline bool post_claims(const Game& game, const std::vector<Claim>& result) {
  return ordinary_chess.post_claims(game, result);
}
inline bool post_claims_by_move(const Game& game, const Set<std::pair<Move, Claim>>& result) {
  return ordinary_chess.post_claims_by_move(game, result);
}
inline bool post_mates_by(const Game& game, Color player, const Seq<Move>& series, bool result) {
  return ordinary_chess.post_mates_by(game, player, series, result);
}
inline bool post_can_mate(const Game& game, Color player, int plies, bool result) {
  return ordinary_chess.post_can_mate(game, player, plies, result);
}
inline bool post_dead(const Game& game, int plies, bool result) {
  return ordinary_chess.post_dead(game, plies, result);
}
inline Set<Move> moves_named(const Game& game, const String& str) { return ordinary_chess.moves_named(game, str); }
inline String standard_notation(const Game& game, const Move& mov) {
  return ordinary_chess.standard_notation(game, mov);
}
inline bool post_string_to_move(const Game& game, const String& str, const Move& result) {
  return ordinary_chess.post_string_to_move(game, str, result);
}
inline bool post_move_to_san(const Game& game, const Move& mov, const String& result) {
  return ordinary_chess.post_move_to_san(game, mov, result);
}
inline SetUp position_of(const Game& game) { return ordinary_chess.position_of(game); }
inline bool post_set_up_of(const Game& game, const SetUp& result) {
  return ordinary_chess.post_set_up_of(game, result);
}

}  // namespace chess_spec::FIDE
