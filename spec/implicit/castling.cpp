// Part of fide.hpp. Article 3.8.2: the castling of ordinary chess, and which castling a variant has.

#include <optional>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

using contracts::shown;

/// 3.8.2: the king goes from its original square two squares towards a rook, along the player's first rank.
bool is_castling(const Move& mov) {
  const Coordinate from = mov.from.square;
  return mov.from.type == PieceType::king and from.x == 5 and own_rank(mov.from.color, from) == 1 and
         files_apart(from, mov.to_.square) == 2 and ranks_apart(from, mov.to_.square) == 0;
}

/// The king's move in a castling, to the c-file (3) or the g-file (7).
Move castling(Color color, int king_x) {
  const int y = color == Color::white ? 1 : 8;
  return Move{Piece{PieceType::king, {5, y}, color}, Piece{PieceType::king, {king_x, y}, color}};
}

/// 3.8.2: in a castling the rook goes from its original square to the one that the king has just crossed.
Move rooks_part(const Move& castling) {
  const Coordinate target = castling.to_.square;
  const Coordinate corner{target.x > 5 ? 8 : 1, target.y};
  const Coordinate crossed{(5 + target.x) / 2, target.y};
  return Move{Piece{PieceType::rook, corner, castling.from.color},
              Piece{PieceType::rook, crossed, castling.from.color}};
}

/// Whether some move brought such a piece to that square.
static bool has_arrived(Piece p, const History& history) {
  return exists(history, [&](const Move& m) { return m.to_ == p; });
}

bool has_never_moved(const Board& board, Piece p) {
  return board.board_state.contains(p) and not has_arrived(p, board.history);
}

/// The first thing that stops this castling, if anything does.
std::optional<Hindrance> hindrance_to(const Board& board, const Move& castling) {
  const Piece king = castling.from;
  const Move rook = rooks_part(castling);
  const auto is_attacked = [&](Coordinate c) {
    return not attackers(board.board_state, c, opponent(king.color)).empty();
  };
  // 3.8.2.1: the right is lost if the king has already moved, or with a rook that has.
  if (not has_never_moved(board, king)) return Hindrance::king_moved;
  if (not has_never_moved(board, rook.from)) return Hindrance::rook_moved;
  // 3.8.2.2: castling is prevented for now if there is any piece between the king and that rook,
  if (not pieces_between(board.board_state, king.square, rook.from.square).empty()) return Hindrance::piece_between;
  // or if the square on which the king stands, which it must cross, or which it is to occupy is attacked.
  if (is_attacked(king.square)) return Hindrance::in_check;
  if (is_attacked(rook.to_.square)) return Hindrance::through_check;
  if (is_attacked(castling.to_.square)) return Hindrance::into_check;
  return nil;
}

static Set<Move> both_castlings(Color color) { return {castling(color, 3), castling(color, 7)}; }

/// The castlings that this piece may make now.
Set<Move> castlings(const Board& board, Piece p) {
  if (p.type != PieceType::king) return {};
  return filter(both_castlings(p.color), [&](const Move& m) { return m.from == p and hindrance_to(board, m) == nil; });
}

/// 3.8.2.1: the rooks with which a king may castle, now or later.
Set<Piece> rooks_that_may_castle(const Board& board) {
  const auto kept = filter(both_castlings(Color::white) | both_castlings(Color::black), [&](const Move& m) {
    return has_never_moved(board, m.from) and has_never_moved(board, rooks_part(m).from);
  });
  return image(kept, [](const Move& m) { return rooks_part(m).from; });
}

/// II.1: Chess960 has a castling of its own.
bool Under::is_castling(const Set<Piece>& pieces, const Move& mov) const {
  return variant_ == Variant::chess960 ? Guidelines::is_castling(pieces, mov) : FIDE::is_castling(mov);
}
Set<Move> Under::castlings(const Board& board, Piece p) const {
  return variant_ == Variant::chess960 ? Guidelines::castlings(board, p) : FIDE::castlings(board, p);
}
Set<Piece> Under::rooks_that_may_castle(const Board& board) const {
  return variant_ == Variant::chess960 ? Guidelines::rooks_that_may_castle(board) : FIDE::rooks_that_may_castle(board);
}

bool post_has_moved(Piece piece, const History& history, bool result) {
  DEFINE(post_has_moved, piece, history, result) {
    return EXACTLY("FIDE 3.8.2.1", "a piece has moved if any move, however long ago, brought it to its square", result,
                   has_arrived(piece, history));
  };
}

bool Under::post_castling_legal(const Board& board, const Move& mov, bool result) const {
  DEFINE(post_castling_legal, board, mov, result) {
    if (variant_ == Variant::chess960) return post_may_castle(board, mov, result);
    const std::optional<Hindrance> hindrance = FIDE::is_castling(mov) ? hindrance_to(board, mov) : nil;
    const bool has_right = hindrance != Hindrance::king_moved and hindrance != Hindrance::rook_moved;
    if (not result) {
      return LAW("FIDE 3.8.2", "a castling that nothing hinders is legal",
                 not FIDE::is_castling(mov) or hindrance != nil) or
             shown("refused", mov);
    }
    return (LAW("FIDE 3.8.2", "the king castles two squares along the rank from its original square",
                FIDE::is_castling(mov)) and
            LAW("FIDE 3.8.2.1", "king and rook stand unmoved on their original squares", has_right) and
            LAW("FIDE 3.8.2.2", "no piece stands between king and rook", hindrance != Hindrance::piece_between) and
            LAW("FIDE 3.8.2.2", "the king does not castle out of, through or into an attack", hindrance == nil)) or
           shown("allowed", mov);
  };
}

bool Under::post_castling_possible(const Board& board, Piece piece, const Set<Move>& result) const {
  DEFINE(post_castling_possible, board, piece, result) {
    return EXACTLY("FIDE 3.8.2", "a king may castle on each side where nothing hinders it", result,
                   castlings(board, piece));
  };
}

}  // namespace chess_spec::FIDE
