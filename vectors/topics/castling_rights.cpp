// The topics of FIDE 3.8.2.1: the moves that end a right to castle, and those that only seem to.

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {
namespace {

bool has_both_rights(const Situation& at) { return card(filter(at.rights(), color_is(at.game().turn))) == 2; }
bool has_all_rights(const Situation& at) { return card(at.rights()) == 4; }
bool moves_rook_with_right(const Situation& at, const Move& mov) { return at.rights().contains(mov.from); }
bool takes_rook_with_right(const Situation& at, const Move& mov) {
  return captures(at, mov) and exists(at.rights(), square_is(mov.to_.square));
}
bool keeps_a_right(const Situation& at, const Move& mov) {
  return mov.from.type != PieceType::king and exists(at.rights() - Set{mov.from}, color_is(at.game().turn));
}

/// Whether a rook has no right, but stands on the file of one of its colour that has.
bool shares_file_with_a_right(const Situation& at, Piece rook) {
  const auto is_on_its_file = [&](Piece p) { return p != rook and p.square.x == rook.square.x; };
  return rook.type == PieceType::rook and exists(at.rights(), color_is(rook.color) and is_on_its_file);
}
bool moves_other_rook(const Situation& at, const Move& mov) {
  return shares_file_with_a_right(at, mov.from) and FIDE::own_rank(mov.from.color, mov.from.square) == 8;
}
bool takes_other_rook(const Situation& at, const Move& mov) {
  return exists(FIDE::captured_by(at.pieces(), mov), [&](Piece p) { return shares_file_with_a_right(at, p); });
}

/// After the move the pieces stand as if this one had a right that it had not before.
bool returns_home(const Situation& at, const Move& mov) {
  const auto seeming_rights = [&](const Set<Piece>& pieces) {
    return card(filter(at.laws().rooks_that_may_castle({pieces, {}}), color_is(mov.from.color)));
  };
  return FIDE::own_rank(mov.from.color, mov.to_.square) == 1 and
         seeming_rights(at.laws().pieces_after(at.pieces(), mov)) > seeming_rights(at.pieces());
}
bool lands_outside_a_right(const Situation& at, const Move& mov) {
  const Piece king = king_of(at.pieces(), mov.from.color);
  return exists(at.rights() - Set{mov.from},
                color_is(king.color) and square_in(FIDE::squares_between(king.square, mov.to_.square)));
}

}  // namespace

Topics castling_right_topics() {
  using enum PieceType;
  return {
      {"castling-right-king-moves",
       "A king's move ends both its rights (3.8.2.1)",
       {position(has_both_rights), legal(by(king), is_not(castles))},
       {"4k3/8/8/8/8/8/P6P/R3K2R w KQ -"}},
      {"castling-right-king-captures",
       "A king's capture ends both its rights",
       {position(has_both_rights), legal(by(king), captures)},
       {"4k3/8/8/8/8/8/P2n1n1P/R3K2R w KQ -"}},
      {"castling-right-used",
       "A castling ends both the player's rights, and none of the opponent's",
       {position(has_all_rights), legal(castles)},
       {"r3k2r/8/8/8/8/8/P6P/R3K2R w KQkq -"}},
      {"castling-right-rook-moves",
       "A rook's move ends its own right alone (3.8.2.1)",
       {position(has_both_rights), legal(moves_rook_with_right)},
       {"4k3/8/8/8/8/8/P6P/R3K2R w KQ -"}},
      {"castling-right-rook-taken",
       "The capture of a rook ends its right",
       {legal(is_not(by(pawn)), is_not(by(king)), is_not(moves_rook_with_right), takes_rook_with_right)},
       {"r3k2r/8/1N4N1/8/8/8/8/4K3 w kq -"}},
      {"castling-right-rook-takes-rook",
       "One move ends a right of each player",
       {legal(moves_rook_with_right, takes_rook_with_right)},
       {"r3k2r/8/8/8/8/8/8/4K2R w Kkq -", "r3k2r/8/8/8/8/8/8/R3K3 w Qkq -"}},
      {"castling-right-taken-by-pawn",
       "A pawn takes a rook that has the right, and is promoted",
       {legal(promotes, takes_rook_with_right)},
       {"r3k2r/6P1/8/8/8/8/8/4K3 w kq -", "r3k2r/1P6/8/8/8/8/8/4K3 w kq -"}},
      {"castling-right-taken-by-king",
       "A king takes a rook that has the right",
       {legal(by(king), takes_rook_with_right)},
       {"r3k2r/6K1/8/8/8/8/8/8 w kq -", "r3k2r/1K6/8/8/8/8/8/8 w kq -"}},
      {"castling-right-survives-check",
       "A check that another piece answers ends no right",
       {legal(answers_check, keeps_a_right)},
       {"4r1k1/8/8/8/8/2N5/7P/4K2R w K -", "6k1/8/8/b7/8/8/P7/RN2K3 w Q -"}},
      {"castling-right-other-rook-moves",
       "Another rook leaves the far end of the file, and the right stays",
       {legal(moves_other_rook)},
       {"6nR/4k2p/8/8/8/8/7P/4K2R w K -", "Rn6/p3k3/8/8/8/8/P7/R3K3 w Q -"}},
      {"castling-right-other-rook-taken",
       "Another rook on the file is taken, and the right stays",
       {legal(takes_other_rook)},
       {"4k2r/8/8/8/8/6N1/4K3/7r w k -", "r3k3/8/8/8/8/1N6/4K3/r7 w q -"}},
      {"castling-right-king-returns",
       "A king that comes home regains no right",
       {legal(by(king), returns_home)},
       {"4k3/8/8/8/8/8/P3K2P/R6R w"}},
      {"castling-right-rook-returns",
       "A rook that comes home regains no right",
       {legal(by(rook), returns_home)},
       {"4k3/8/8/8/8/7P/7R/4K3 w", "4k3/8/8/8/8/P7/R7/4K3 w"}},
      {"castling-right-changes-letter",
       "A second rook arrives further out, so X-FEN names the right by its file",
       {legal(by(rook), lands_outside_a_right)},
       {"4k3/8/8/8/8/7P/7R/3K1R2 w K -", "4k3/8/8/8/8/P7/R7/2R1K3 w Q -"},
       Variant::chess960},
  };
}

}  // namespace chess_spec::detail::vectors
