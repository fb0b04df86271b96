// Part of fide.hpp. Guidelines II: the castling of Chess960. All else is as in ordinary chess (II.1).

#include <optional>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

using contracts::shown;

/// The model writes a castling as the king's move onto a rook of its own, along the player's first rank.
bool Guidelines::is_castling(const Set<Piece>& pieces, const Move& mov) {
  const Color color = mov.from.color;
  return mov.from.type == PieceType::king and mov.to_.type == PieceType::king and
         own_rank(color, mov.from.square) == 1 and own_rank(color, mov.to_.square) == 1 and
         pieces.contains(Piece{PieceType::rook, mov.to_.square, color});
}

/// II.3.2.6: after castling on the c-side the king is on the c-file and the rook on the d-file. On the g-side they are
/// on the g-file and the f-file.
Castling Guidelines::castling(Piece king, Coordinate rooks_square) {
  const Piece rook{PieceType::rook, rooks_square, king.color};
  const int y = king.square.y;
  if (rooks_square.x < king.square.x) return {.king = king, .rook = rook, .king_to = {3, y}, .rook_to = {4, y}};
  return {.king = king, .rook = rook, .king_to = {7, y}, .rook_to = {6, y}};
}

/// II.3.2.1 to II.3.2.4: both pieces move, or they swap, or only the king moves, or only the rook.
Set<Piece> Guidelines::pieces_after(const Set<Piece>& pieces, const Castling& castling) {
  const Piece king{PieceType::king, castling.king_to, castling.king.color};
  const Piece rook{PieceType::rook, castling.rook_to, castling.rook.color};
  return (pieces - Set{castling.king, castling.rook}) | Set{king, rook};
}

/// II.3.2.7: all the squares between the first and the final square of the king, and of the rook, the final ones
/// included, must be vacant but for those two. These are the pieces that stand there.
Set<Piece> Guidelines::pieces_in_the_way(const Set<Piece>& pieces, const Castling& castling) {
  const auto on_way_of = [&](Piece p, Coordinate end) {
    return pieces_between(pieces, p.square, end) | pieces_on(pieces, end);
  };
  return (on_way_of(castling.king, castling.king_to) | on_way_of(castling.rook, castling.rook_to)) -
         Set{castling.king, castling.rook};
}

/// 3.8.2.1: the right is lost if the king has moved. II.3.1: a player castles once, so a castling counts as that even
/// if the king stayed. II.2.1: a king that is off its first rank, or in a corner, did not start there.
bool Guidelines::has_king_lost_its_rights(const Board& board, Piece king) {
  const auto is_by_this_king = [&](const Move& m) {
    return m.from.type == PieceType::king and m.from.color == king.color;
  };
  const bool may_have_started_there =
      own_rank(king.color, king.square) == 1 and king.square.x > 1 and king.square.x < 8;
  return not may_have_started_there or exists(board.history, is_by_this_king);
}

/// The first thing that stops this castling, if anything does.
std::optional<Hindrance> Guidelines::hindrance_to(const Board& board, const Castling& castling) {
  const Piece king = castling.king;
  const auto is_attacked = [&](Coordinate c) {
    return not attackers(board.board_state, c, opponent(king.color)).empty();
  };
  if (has_king_lost_its_rights(board, king)) return Hindrance::king_moved;
  if (not has_never_moved(board, castling.rook)) return Hindrance::rook_moved;
  if (not pieces_in_the_way(board.board_state, castling).empty()) return Hindrance::piece_between;
  // 3.8.2.2: neither the square on which the king stands nor one that it must cross may be attacked.
  if (is_attacked(king.square)) return Hindrance::in_check;
  if (exists(squares_between(king.square, castling.king_to), is_attacked)) return Hindrance::through_check;
  // 3.8.2.2, 3.9.2: nor may the square that it is to occupy, when both pieces have moved.
  const Set<Piece> after = Guidelines::pieces_after(board.board_state, castling);
  if (not attackers(after, castling.king_to, opponent(king.color)).empty()) return Hindrance::into_check;
  return nil;
}

/// The castlings that a king on its first rank might try, hindered or not.
Set<Move> Guidelines::moves_onto_rooks(const Set<Piece>& pieces, Piece king) {
  if (king.type != PieceType::king or own_rank(king.color, king.square) != 1) return {};
  const auto rest_of_rank = filter(squares(), [&](Coordinate c) { return c.y == king.square.y and c != king.square; });
  return filter(moves_to(king, rest_of_rank), [&](const Move& m) { return is_castling(pieces, m); });
}

/// The castlings that this piece may make now.
Set<Move> Guidelines::castlings(const Board& board, Piece p) {
  return filter(moves_onto_rooks(board.board_state, p),
                [&](const Move& m) { return hindrance_to(board, castling(p, m.to_.square)) == nil; });
}

/// 3.8.2.1: the rooks with which a king may castle, now or later.
Set<Piece> Guidelines::rooks_that_may_castle(const Board& board) {
  const auto keeps_its_rights = [&](Piece king) { return not has_king_lost_its_rights(board, king); };
  return dunion(filter(board.board_state, type_is(PieceType::king) and keeps_its_rights), [&](Piece king) {
    const auto rook_of = [&](const Move& m) { return castling(king, m.to_.square).rook; };
    return filter(image(moves_onto_rooks(board.board_state, king), rook_of),
                  [&](Piece rook) { return has_never_moved(board, rook); });
  });
}

bool post_rooks_with_a_right(const Board& board, const Set<Piece>& result) {
  DEFINE(post_rooks_with_a_right, board, result) {
    return EXACTLY("FIDE 3.8.2.1", "a rook has the right while neither it nor its king has moved or castled", result,
                   Guidelines::rooks_that_may_castle(board));
  };
}

bool post_may_castle(const Board& board, const Move& mov, bool result) {
  DEFINE(post_may_castle, board, mov, result) {
    const bool castles = Guidelines::is_castling(board.board_state, mov);
    const std::optional<Hindrance> hindrance =
        castles ? Guidelines::hindrance_to(board, Guidelines::castling(mov.from, mov.to_.square)) : nil;
    const bool has_right = hindrance != Hindrance::king_moved and hindrance != Hindrance::rook_moved;
    if (not result) {
      return LAW("FIDE II.3.2", "a castling that nothing hinders is legal", not castles or hindrance != nil) or
             shown("refused", mov);
    }
    return (LAW("FIDE II.3.2", "the king castles with a rook of its own, on their first rank", castles) and
            LAW("FIDE 3.8.2.1, II.3.1", "king and rook have not moved, and the player has not castled", has_right) and
            LAW("FIDE II.3.2.7", "no other piece is on the king's path or the rook's",
                hindrance != Hindrance::piece_between) and
            LAW("FIDE 3.8.2.2", "the king does not castle out of or through an attack",
                hindrance != Hindrance::in_check and hindrance != Hindrance::through_check) and
            LAW("FIDE 3.9.2", "the king is not in check once both pieces have moved", hindrance == nil)) or
           shown("allowed", mov);
  };
}

}  // namespace chess_spec::FIDE
