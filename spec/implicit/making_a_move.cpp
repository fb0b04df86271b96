// Part of fide.hpp. What a move does: which pieces leave, which arrive, and that all the others stay.

#include <utility>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

/// 3.7.3.1: only en passant does a pawn change its file onto an empty square.
bool is_en_passant(const Set<Piece>& pieces, const Move& mov) {
  return mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x and
         pieces_on(pieces, mov.to_.square).empty();
}

/// 3.1.1: a move captures the piece on the square of arrival. 3.7.3.1: en passant, it captures the pawn beside.
Set<Piece> captured_by(const Set<Piece>& pieces, const Move& mov) {
  return pieces_on(pieces,
                   is_en_passant(pieces, mov) ? Coordinate{mov.to_.square.x, mov.from.square.y} : mov.to_.square);
}

/// Whether a legal move takes a piece. A castling of Chess960 goes onto one, and takes none.
bool is_capture(const Set<Piece>& pieces, const Move& mov) {
  return not captured_by(pieces, mov).empty() and not Guidelines::is_castling(pieces, mov);
}

Set<Piece> Under::pieces_after(const Set<Piece>& pieces, const Move& mov) const {
  const bool castles = is_castling(pieces, mov);
  if (castles and variant_ == Variant::chess960)
    return Guidelines::pieces_after(pieces, Guidelines::castling(mov.from, mov.to_.square));
  const Set<Piece> moved = (pieces - Set{mov.from} - captured_by(pieces, mov)) | Set{mov.to_};
  return castles ? (moved - Set{rooks_part(mov).from}) | Set{rooks_part(mov).to_} : moved;
}

/// 8.1.1: each move is recorded. The model keeps the newest first, and an ordinary castling as the king's move and then
/// the rook's.
History Under::history_after(const History& history, const Move& mov) const {
  const bool has_two_parts = variant_ == Variant::standard and FIDE::is_castling(mov);
  return has_two_parts ? cons(rooks_part(mov), cons(mov, history)) : cons(mov, history);
}

/// 1.2: the other player has the move. 9.3: the count is of the moves since the last by a pawn, or the last capture.
/// No position from before that can appear again.
Game Under::game_after(const Game& game, const Move& mov) const {
  DEFINE(game_after, game, mov) {
    const Set<Piece>& pieces = game.board.board_state;
    const Scoresheet& sheet = game.scoresheet;
    const bool reversible = mov.from.type != PieceType::pawn and not is_capture(pieces, mov);
    const Nat number = sheet.fullmove_number + (game.turn == Color::black ? 1 : 0);
    return Game{
        Board{pieces_after(pieces, mov), history_after(game.board.history, mov)}, opponent(game.turn),
        reversible
            ? Scoresheet{sheet.halfmove_clock + 1, number, cons(game.board, sheet.earlier), {}, sheet.plies_after_draw}
            : Scoresheet{0, number, {}, {}, sheet.plies_after_draw}};
  };
}

bool Under::post_move(const Board& board, const Move& mov, const Board& result) const {
  DEFINE(post_move, board, mov, result) {
    return not last_move_fits(board) or
           (EXACTLY("FIDE 3.1.1", "the piece moves, what it captures leaves, and all the others stay",
                    Set<Piece>{result.board_state}, pieces_after(board.board_state, mov)) and
            EXACTLY("FIDE 8.1.1", "the move is added to the history, which otherwise stays", result.history,
                    history_after(board.history, mov)));
  };
}

/// The precondition of move_other admits castling and en passant, which that function does not make.
bool Under::post_move_other(const Board& board, const Move& mov, const Board& result) const {
  DEFINE(post_move_other, board, mov, result) {
    return is_castling(board.board_state, mov) or is_en_passant(board.board_state, mov) or
           post_move(board, mov, result);
  };
}

bool Under::post_after(const Game& game, const Move& mov, const Game& result) const {
  DEFINE(post_after, game, mov, result) {
    if (not last_move_fits(game.board)) return true;
    const Game right = game_after(game, mov);
    const Scoresheet& sheet = result.scoresheet;
    return post_move(game.board, mov, result.board) and
           EXACTLY("FIDE 1.2", "the other player has the move", result.turn, right.turn) and
           EXACTLY("FIDE 9.3", "moves are counted from the last capture or pawn move", sheet.halfmove_clock,
                   right.scoresheet.halfmove_clock) and
           EXACTLY("PGN 16.1.3.6", "the move number rises after Black's move", sheet.fullmove_number,
                   right.scoresheet.fullmove_number) and
           LAW("FIDE 9.2", "the positions that can appear again are kept",
               sheet.earlier == right.scoresheet.earlier) and
           EXACTLY("FIDE 5.2.2, 9.6", "the count of moves after a draw is kept", sheet.plies_after_draw,
                   right.scoresheet.plies_after_draw);
  };
}

static Scoresheet with_a_ply_after_draw(const Scoresheet& sheet) {
  return {sheet.halfmove_clock, sheet.fullmove_number, sheet.earlier, {}, sheet.plies_after_draw + 1};
}

bool Under::post_move(const Game& game, const Move& mov, const std::pair<Game, Winner>& result) const {
  DEFINE(post_move, game, mov, result) {
    if (not last_move_fits(game.board)) return true;
    if (is_drawn_already(game)) {
      return EXACTLY("FIDE 5.2.2, 9.6", "a game that is drawn stays drawn", result.second, Winner{Outcome::remis}) and
             post_after(Game{game.board, game.turn, with_a_ply_after_draw(game.scoresheet)}, mov, result.first);
    }
    return post_after(game, mov, result.first) and
           EXACTLY("FIDE 5, 9.6", "mate wins; stalemate, a dead position, five repetitions and 75 moves draw",
                   result.second, winner_of(result.first));
  };
}

}  // namespace chess_spec::FIDE
