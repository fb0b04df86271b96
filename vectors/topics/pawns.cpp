// The topics of FIDE 3.7, but for en passant: a pawn's steps, and promotion.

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

bool goes_straight(const Situation& /*at*/, const Move& mov) { return mov.from.square.x == mov.to_.square.x; }
bool lands_on_a_piece(const Situation& at, const Move& mov) {
  return not FIDE::pieces_on(at.pieces(), mov.to_.square).empty();
}
bool jumps(const Situation& at, const Move& mov) {
  return not FIDE::pieces_between(at.pieces(), mov.from.square, mov.to_.square).empty();
}
bool is_pawns_first_move(const Situation& /*at*/, const Move& mov) {
  return FIDE::own_rank(mov.from.color, mov.from.square) == 2;
}
bool has_enemy_diagonally_behind(const Situation& at, const Move& mov) {
  return exists(
      at.pieces(), color_is(at.enemy()) and [&](Piece p) {
        return FIDE::files_apart(p.square, mov.from.square) == 1 and FIDE::ranks_ahead(mov.from, p.square) == -1;
      });
}
/// Where squares are numbered rank by rank, a capture over the edge lands on the same rank or two ranks ahead.
bool has_enemies_round_the_edge(const Situation& at, const Move& mov) {
  const auto has_one_ahead_by = [&](int ranks) {
    return exists(
        at.pieces(), color_is(at.enemy()) and [&](Piece p) {
          return FIDE::files_apart(p.square, mov.from.square) == 7 and FIDE::ranks_ahead(mov.from, p.square) == ranks;
        });
  };
  return has_one_ahead_by(0) and has_one_ahead_by(2);
}

MoveTest promotes_to(PieceType type) {
  return [type](const Situation& at, const Move& m) { return promotes(at, m) and m.to_.type == type; };
}
bool another_pawn_promotes_there(const Situation& at, const Move& mov) {
  return exists(at.legal, [&](const Move& m) { return m.to_ == mov.to_ and m.from != mov.from and promotes(at, m); });
}
bool checks_over_its_first_square(const Situation& at, const Move& mov) {
  const Piece king = king_of(at.pieces(), at.enemy());
  return FIDE::squares_between(mov.to_.square, king.square).contains(mov.from.square) and
         checks_given(at, mov) == Set{mov.to_};
}

}  // namespace

Topics pawn_topics() {
  using enum PieceType;
  return {
      {"pawn-blocked",
       "A pawn does not capture straight ahead (3.7.1)",
       {illegal(by(pawn), goes_straight, is_not(steps_twice), captures)},
       {"4k3/8/8/2n5/2P5/8/8/7K w"}},
      {"pawn-does-not-jump",
       "A double step does not pass over a piece (3.7.2)",
       {illegal(steps_twice, is_pawns_first_move, jumps, is_not(lands_on_a_piece))},
       {"4k3/8/8/8/8/2n5/2P5/7K w", "4k3/8/8/8/8/2K5/2P5/8 w"}},
      {"pawn-double-step-blocked",
       "A double step does not end on a piece (3.7.2)",
       {illegal(steps_twice, is_pawns_first_move, captures, is_not(jumps))},
       {"4k3/8/8/8/2n5/8/2P5/7K w"}},
      {"pawn-double-step-too-late",
       "Only a pawn's first move may be a double step (3.7.2)",
       {illegal(steps_twice, is_not(is_pawns_first_move), is_not(jumps), is_not(lands_on_a_piece))},
       {"4k3/8/8/8/8/2P5/8/7K w"}},
      {"pawn-captures-forwards",
       "A pawn captures diagonally ahead, and not behind (3.7.3)",
       {legal(by(pawn), captures, has_enemy_diagonally_behind)},
       {"4k3/8/8/3n4/2P5/1n6/8/7K w"}},
      {"pawn-on-the-edge",
       "A pawn on the a-file or the h-file does not capture round the edge (3.7.3)",
       {legal(by(pawn), has_enemies_round_the_edge)},
       {"4k3/8/7p/8/P6p/8/8/4K3 w"}},
      {"promotion",
       "A pawn must become a queen, rook, bishop or knight (3.7.3.3)",
       {legal(promotes, goes_straight)},
       {"8/2P5/8/8/8/7k/8/4K3 w"}},
      {"promotion-with-capture",
       "A pawn captures on the last rank: cxb8=N",
       {legal(promotes, captures)},
       {"1n6/2P5/8/8/8/7k/8/4K3 w"}},
      {"promotion-by-either-pawn",
       "Two pawns can promote on one square",
       {legal(promotes, another_pawn_promotes_there)},
       {"1n6/P1P5/8/8/8/7k/8/4K3 w"}},
      {"promotion-blocked",
       "A pawn does not promote onto the piece ahead of it (3.7.1)",
       {illegal(promotes, goes_straight, captures)},
       {"2n5/2P5/8/8/8/7k/8/4K3 w"}},
      {"promotion-pinned",
       "A pin forbids a promotion (3.9.2)",
       {illegal(promotes, by_pinned_piece, is_not(lands_on_a_piece))},
       {"8/K1P3r1/8/8/8/7k/8/8 w"}},
      {"promotion-answers-check",
       "A promotion blocks a check, or takes the piece that gives it",
       {legal(promotes, answers_check)},
       {"K5r1/2P5/8/8/8/7k/8/8 w", "K2r4/2P5/8/8/8/7k/8/8 w"}},
      {"promotion-checks",
       "The new piece gives check: c8=R+",
       {legal(promotes_to(rook), checks, is_not(discovers_check))},
       {"6k1/2P5/8/8/8/8/8/4K3 w"}},
      {"promotion-checks-as-knight",
       "Only a knight would give check: c8=N+",
       {legal(promotes_to(knight), checks, is_not(discovers_check))},
       {"8/2P1k3/8/8/8/8/8/4K3 w"}},
      {"promotion-checks-backwards",
       "The new piece gives check over the square that the pawn has left",
       {legal(promotes, checks_over_its_first_square)},
       {"8/2P5/8/8/2k5/8/8/4K3 w", "1n6/2P5/8/4k3/8/8/8/4K3 w"}},
      {"promotion-discovers-check",
       "A promotion uncovers a check",
       {legal(promotes, discovers_check)},
       {"8/R1P3k1/8/8/8/8/8/4K3 w"}},
      {"promotion-mates", "The new piece mates: c8=R#", {legal(promotes_to(rook), mates)}, {"6k1/2P5/6K1/8/8/8/8/8 w"}},
      {"promotion-mates-as-knight",
       "A new knight mates: c8=N#",
       {legal(promotes_to(knight), mates)},
       {"nb6/kpP5/pp6/8/8/8/8/4K3 w"}},
  };
}

}  // namespace chess_spec::detail::vectors
