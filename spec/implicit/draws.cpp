// Part of fide.hpp. Articles 5.2.2 and 9: the draws other than stalemate, and when one can be claimed.

#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"
#include "chess_spec/spec/vdm/occurrences.hpp"

namespace chess_spec::FIDE {

/// 5.2.2, by material alone: beside the kings there is one knight, or only bishops that stand on one colour.
static bool has_too_little_material(const Set<Piece>& pieces) {
  const auto others = pieces - filter(pieces, type_is(PieceType::king));
  const auto are_bishops_on = [&](int shade) {
    return forall(others,
                  [&](Piece p) { return p.type == PieceType::bishop and (p.square.x + p.square.y) % 2 == shade; });
  };
  return (card(others) == 1 and exists(others, type_is(PieceType::knight))) or are_bishops_on(0) or are_bishops_on(1);
}

/// 9.2.3, with the same player to move: the same pieces on the same squares, and the same possible moves. So a legal
/// capture en passant counts (9.2.3.1), and so do castling rights (9.2.3.2).
static bool is_same_position(Under laws, const Board& a, const Board& b, Color turn) {
  return a.board_state == b.board_state and laws.rooks_that_may_castle(a) == laws.rooks_that_may_castle(b) and
         laws.legal_moves(Game{a, turn}) == laws.legal_moves(Game{b, turn});
}

/// How often the position has stood, this time included. The same player had the move in every second earlier one.
int Under::appearances(const Game& game) const {
  const auto is_this_position = [&](const Board& earlier) {
    return is_same_position(*this, earlier, game.board, game.turn);
  };
  return 1 + detail::count_of(detail::every_second(game.scoresheet.earlier), is_this_position);
}

/// The draws that need no claim, where the player has a legal move.
std::optional<Ending> Under::draw_of(const Game& game) const {
  if (has_too_little_material(game.board.board_state)) return Ending::dead_position;  // 5.2.2
  if (appearances(game) >= 5) return Ending::fivefold;                                // 9.6.1
  if (game.scoresheet.halfmove_clock >= 2 * 75) return Ending::seventy_five_moves;    // 9.6.2
  return nil;
}

std::vector<Claim> Under::claims_in(const Game& game) const {
  std::vector<Claim> claims;
  if (appearances(game) >= 3) claims.push_back(Claim::threefold);                                               // 9.2.2
  if (game.scoresheet.halfmove_clock >= 2 * 50 and has_legal_move(game)) claims.push_back(Claim::fifty_moves);  // 9.3.2
  return claims;
}

bool post_dead_position(const BoardState& board_state, bool result) {
  DEFINE(post_dead_position, board_state, result) {
    return EXACTLY("FIDE 5.2.2", "no mate is possible with one knight, or with bishops on one colour", result,
                   has_too_little_material(board_state));
  };
}

bool post_en_passant_captures(const Board& board, Color turn, const Set<Move>& result) {
  DEFINE(post_en_passant_captures, board, turn, result) {
    const auto takes_en_passant = [&](const Move& m) { return is_en_passant(board.board_state, m); };
    return not last_move_fits(board) or EXACTLY("FIDE 9.2.3.1", "a capture en passant counts only if it is legal",
                                                result, filter(legal_moves(Game{board, turn}), takes_en_passant));
  };
}

bool Under::post_has_appeared(const Game& game, int times, bool result) const {
  DEFINE(post_has_appeared, game, times, result) {
    return EXACTLY("FIDE 9.2.3", "a position recurs with the same mover, pieces and possible moves", result,
                   appearances(game) >= times);
  };
}

bool Under::post_claims(const Game& game, const std::vector<Claim>& result) const {
  DEFINE(post_claims, game, result) {
    return not last_move_fits(game.board) or
           EXACTLY("FIDE 9.2, 9.3", "a draw can be claimed on a third appearance, and after 50 moves", result,
                   claims_in(game));
  };
}

bool Under::post_claims_by_move(const Game& game, const Set<std::pair<Move, Claim>>& result) const {
  DEFINE(post_claims_by_move, game, result) {
    const auto claims_after = [&](const Move& m) {
      return image(claims_in(game_after(game, m)), [&](Claim claim) { return std::pair{m, claim}; });
    };
    return not last_move_fits(game.board) or
           EXACTLY("FIDE 9.2.1, 9.3.1", "a draw can be claimed by declaring a move that would allow the claim", result,
                   dunion(legal_moves(game), claims_after));
  };
}

}  // namespace chess_spec::FIDE
