// The topics of PGN 8.2.3: which piece a move names, and its sign.

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {
namespace {

/// The other pieces of the mover's kind that have one of these moves to its target.
Set<Piece> rivals_by(const Set<Move>& moves, const Move& mov) {
  const auto rivals_it = [&](const Move& m) {
    return m.to_ == mov.to_ and m.from != mov.from and m.from.type == mov.from.type;
  };
  return image(filter(moves, rivals_it), [](const Move& m) { return m.from; });
}

/// The mover is no pawn, and has so many rivals on its file, on its rank, and elsewhere.
MoveTest rivals_are(int on_file, int on_rank, int elsewhere) {
  return [on_file, on_rank, elsewhere](const Situation& at, const Move& m) {
    if (m.from.type == PieceType::pawn) return false;
    const Set<Piece> rivals = rivals_by(at.legal, m);
    return card(rivals) == on_file + on_rank + elsewhere and
           card(filter(rivals, [&](Piece p) { return p.square.x == m.from.square.x; })) == on_file and
           card(filter(rivals, [&](Piece p) { return p.square.y == m.from.square.y; })) == on_rank;
  };
}
bool has_rival(const Situation& at, const Move& mov) { return not rivals_by(at.legal, mov).empty(); }
bool has_illegal_rival(const Situation& at, const Move& mov) { return not rivals_by(at.illegal, mov).empty(); }
bool has_rival_on_a_pin(const Situation& at, const Move& mov) {
  return exists(rivals_by(at.legal, mov), [&](Piece p) { return is_pinned(at.pieces(), p); });
}
bool has_blocked_rival(const Situation& at, const Move& mov) {
  const auto is_blocked = [&](Piece p) {
    return FIDE::has_shape(p, mov.to_.square) and
           not(FIDE::pieces_between(at.pieces(), p.square, mov.to_.square) - Set{mov.from}).empty();
  };
  return exists(at.pieces(), type_is(mov.from.type) and color_is(mov.from.color) and is_blocked);
}
bool has_twin_behind(const Situation& at, const Move& mov) {
  const auto is_behind = [&](Piece p) {
    return FIDE::has_shape(p, mov.to_.square) and
           FIDE::pieces_between(at.pieces(), p.square, mov.to_.square) == Set{mov.from};
  };
  return exists(at.pieces(), type_is(mov.from.type) and color_is(mov.from.color) and is_behind);
}
bool meets_enemy_twin(const Situation& at, const Move& mov) {
  return exists(FIDE::attackers(at.pieces(), mov.to_.square, at.enemy()), type_is(mov.from.type));
}
bool b_pawn_takes_there_too(const Situation& at, const Move& mov) {
  return exists(at.legal, [&](const Move& m) {
    return m.from.type == PieceType::pawn and m.from.square.x == 2 and m.to_.square == mov.to_.square and
           captures(at, m);
  });
}

bool checks_twice(const Situation& at, const Move& mov) { return card(checks_given(at, mov)) == 2; }
/// No king's move answers the check.
bool confines_the_king(const Situation& at, const Move& mov) {
  const Set<Move> replies = at.laws().legal_moves(at.laws().game_after(at.game(), mov));
  return forall(replies, [](const Move& m) { return m.from.type != PieceType::king; });
}
bool only_a_pin_stops_its_capture(const Situation& at, const Move& mov) {
  const Set<Piece> after = at.laws().pieces_after(at.pieces(), mov);
  return exists(FIDE::attackers(after, mov.to_.square, at.enemy()), [&](Piece p) { return is_pinned(after, p); });
}
MoveTest ends_in(Ending ending) {
  return [ending](const Situation& at, const Move& m) {
    return at.laws().ending_of(at.laws().game_after(at.game(), m)) == ending;
  };
}
bool seventy_five_moves_are_near(const Situation& at) { return at.game().scoresheet.halfmove_clock == 149; }

}  // namespace

Topics san_topics() {
  using enum PieceType;
  return {
      {"san-file",
       "Rivals on one rank are told apart by file: Nbd2 (PGN 8.2.3.4)",
       {legal(rivals_are(0, 1, 0))},
       {"4k3/8/8/8/8/8/8/1N3N1K w"}},
      {"san-rank",
       "Rivals on one file are told apart by rank: N1d2",
       {legal(rivals_are(1, 0, 0))},
       {"4k3/8/8/8/8/1N6/8/1N5K w"}},
      {"san-file-before-rank",
       "Where file or rank would tell rivals apart, the file is given",
       {legal(rivals_are(0, 0, 1))},
       {"4k3/8/8/8/8/5N2/8/1N5K w"}},
      {"san-square",
       "Of three like pieces, one needs both file and rank: Nb1d2",
       {legal(rivals_are(1, 1, 0))},
       {"4k3/8/8/8/8/1N6/8/1N3N1K w", "6k1/8/8/8/8/B7/8/B1B4K w"}},
      {"san-three-by-rank",
       "Of three like pieces, one shares its file, and its rank is enough",
       {legal(rivals_are(1, 0, 1))},
       {"4k3/8/8/8/4N3/1N6/8/1N5K w"}},
      {"san-three-by-file",
       "Of three like pieces, one shares its rank, and its file is enough",
       {legal(rivals_are(0, 1, 1))},
       {"4k3/8/8/8/4N3/8/8/1N3N1K w"}},
      {"san-two-bishops",
       "Two bishops on one colour are rivals",
       {legal(by(bishop), has_rival)},
       {"7k/7p/8/8/8/8/8/1B1B3K w"}},
      {"san-two-rooks", "Two rooks are rivals", {legal(by(rook), has_rival)}, {"7k/8/8/8/8/8/P2P4/R2RK3 w"}},
      {"san-two-queens", "Two queens are rivals", {legal(by(queen), has_rival)}, {"7k/8/8/8/8/8/PPPP4/Q1QK4 w"}},
      {"san-two-pawns",
       "Two pawns can take one piece, and the file that a pawn always gives is enough",
       {legal(by(pawn), is_not(promotes), has_rival)},
       {"4k3/8/8/2n5/1P1P4/8/8/7K w"}},
      {"san-rival-captures",
       "The file or rank stands before the x: Nbxd2",
       {legal(is_not(by(pawn)), has_rival, captures)},
       {"4k3/8/8/8/8/8/3p4/1N3N1K w"}},
      {"san-rival-pinned",
       "A piece that may not move is no rival (PGN 8.2.3.4)",
       {legal(rivals_are(0, 0, 0), has_illegal_rival)},
       {"1k3r2/8/8/8/8/5N2/8/1N3K2 w"}},
      {"san-rival-along-pin",
       "A pinned piece is a rival where it can move along the pin",
       {legal(is_not(by(pawn)), has_rival_on_a_pin)},
       {"2r4k/8/8/8/8/R7/2R5/2K5 w"}},
      {"san-one-of-three-pinned",
       "Of three like pieces, only two are rivals",
       {legal(rivals_are(0, 1, 0), has_illegal_rival)},
       {"1r5k/8/8/8/8/1N6/1K6/1N3N2 w"}},
      {"san-rival-blocked",
       "A piece whose way is blocked is no rival",
       {legal(rivals_are(0, 0, 0), has_blocked_rival)},
       {"7k/8/8/8/8/8/P6P/R2K3R w"}},
      {"san-rival-behind",
       "A piece behind the one that moves is no rival",
       {legal(rivals_are(0, 0, 0), has_twin_behind)},
       {"7k/8/8/8/8/8/PP6/RR2K3 w"}},
      {"san-rival-is-enemy",
       "A piece of the opponent's is no rival",
       {legal(by(knight), rivals_are(0, 0, 0), meets_enemy_twin)},
       {"4k3/8/8/8/8/1n6/8/1N5K w"}},
      {"san-pawn-or-bishop",
       "Only the case tells bxc3 from Bxc3",
       {legal(by(bishop), b_pawn_takes_there_too)},
       {"4k3/8/8/8/8/2n5/1P1B4/7K w"}},
      {"san-discovered-check",
       "A check by a piece that does not move has its + too (PGN 8.2.3.5)",
       {legal(discovers_check, checks, is_not(checks_twice))},
       {"2k5/8/8/8/2N5/8/1P1P4/1KRB4 w"}},
      {"san-king-discovers-check",
       "A king's move gives check",
       {legal(by(king), discovers_check)},
       {"k7/8/8/8/8/8/K7/RN6 w"}},
      {"san-double-check", "A double check has one +", {legal(checks_twice, checks)}, {"2k5/8/8/8/2N5/8/8/1KR5 w"}},
      {"san-mate", "A mate has # in place of +", {legal(mates)}, {"6k1/8/6K1/8/8/8/8/R7 w"}},
      {"san-mate-by-double-check", "A double check mates", {legal(checks_twice, mates)}, {"kb6/1p6/8/8/N7/8/8/R3K3 w"}},
      {"san-mate-by-pin",
       "A move mates since the piece that could capture is pinned",
       {legal(mates, only_a_pin_stops_its_capture)},
       {"kb6/pp6/8/3N4/8/8/8/R3K3 w", "kr6/pp6/8/3N4/8/8/8/R3K3 w"}},
      {"san-check-is-no-mate",
       "After a check the king cannot move, but another piece can answer",
       {legal(checks, confines_the_king)},
       {"6k1/3n4/6K1/8/8/8/8/R7 w"}},
      {"san-stalemate",
       "A move that stalemates has no sign",
       {legal(is_not(promotes), ends_in(Ending::stalemate))},
       {"k7/2K5/8/1P6/8/8/8/8 w"}},
      {"san-check-ends-in-draw",
       "A check that leaves too little material is no mate",
       {legal(captures, checks, ends_in(Ending::dead_position))},
       {"k7/2p5/8/3N4/8/8/8/4K3 w"}},
      {"san-check-on-75th-move",
       "A check that completes 75 moves is no mate",
       {position(seventy_five_moves_are_near), legal(checks, ends_in(Ending::seventy_five_moves))},
       {"k7/7p/8/3N4/8/8/8/4K3 w - - 149 90"}},
      {"san-mate-on-75th-move",
       "A mate that completes 75 moves keeps its # (9.6.2)",
       {position(seventy_five_moves_are_near), legal(mates, is_not(captures), is_not(by(pawn)))},
       {"6k1/8/6K1/8/8/8/8/R7 w - - 149 90"}},
  };
}

}  // namespace chess_spec::detail::vectors
