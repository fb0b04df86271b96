// The topics of FIDE 3.7.3.1 and 3.7.3.2, and of the en passant square in FEN.

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/vectors/topics/conditions.hpp"
#include "chess_spec/vectors/topics/situation.hpp"
#include "chess_spec/vectors/topics/topic.hpp"

namespace chess_spec::detail::vectors {
namespace {

/// The move is written as a capture en passant, and an enemy piece stands where the victim would.
bool passes_by(const Situation& at, const Move& mov) {
  return FIDE::is_en_passant(at.pieces(), mov) and captures(at, mov);
}
bool passes_a_pawn(const Situation& at, const Move& mov) {
  return passes_by(at, mov) and not FIDE::pawn_passed(at.pieces(), mov.from, mov.to_.square).empty();
}
/// The move is a capture en passant at the right moment, though it may leave the king in check.
bool takes_en_passant(const Situation& at, const Move& mov) {
  return mov.from.type == PieceType::pawn and FIDE::may_take_en_passant(at.game().board, mov.from, mov.to_.square);
}
MoveTest other_pawn_is_in(Set<Move> Situation::*moves) {
  return [moves](const Situation& at, const Move& mov) {
    return exists(at.*moves, [&](const Move& m) { return m != mov and takes_en_passant(at, m); });
  };
}
bool has_en_passant(const Situation& at) {
  return exists(at.legal, [&](const Move& m) { return takes_en_passant(at, m); });
}
bool not_in_check(const Situation& at) { return not in_check(at); }
bool lands_on_crossed_square(const Situation& at, const Move& mov) { return at.crossed() == mov.to_.square; }
bool stands_where_a_pawn_could_take(const Situation& at, const Move& mov) {
  const auto crossed = at.crossed();
  return crossed and FIDE::is_diagonal_step(mov.from, *crossed);
}
bool checks_through_its_victim(const Situation& at, const Move& mov) {
  return discovers_check(at, mov) and FIDE::checks_on(at.pieces() - Set{mov.from}, at.enemy()).empty();
}

/// The test of a double step, by the number of files to an enemy pawn on the rank where it ends.
MoveTest lands_from_a_pawn_by(int files) {
  return [files](const Situation& at, const Move& m) {
    const auto is_so_far = [&](Piece p) {
      return p.square.y == m.to_.square.y and FIDE::files_apart(p.square, m.to_.square) == files;
    };
    return exists(at.pieces(), type_is(PieceType::pawn) and color_is(at.enemy()) and is_so_far);
  };
}
bool can_be_taken_en_passant(const Situation& at, const Move& mov) {
  const Game next = at.laws().game_after(at.game(), mov);
  return not Draws{at.rules}.en_passant_captures(next.board, next.turn).empty();
}
bool has_one_reply(const Situation& at, const Move& mov) {
  return card(at.laws().legal_moves(at.laws().game_after(at.game(), mov))) == 1;
}
bool could_take_round_the_edge(const Situation& at, const Move& mov) {
  const auto crossed = at.crossed();
  return crossed and FIDE::files_apart(mov.from.square, *crossed) == 7 and
         FIDE::ranks_ahead(mov.from, *crossed) >= 0 and FIDE::ranks_ahead(mov.from, *crossed) <= 2;
}

}  // namespace

Topics en_passant_topics() {
  using enum PieceType;
  return {
      {"en-passant",
       "A pawn takes the one that has just passed it (3.7.3.1)",
       {legal(takes_en_passant)},
       {"7k/2p5/8/1P6/8/8/8/4K3 b moves c5", "7k/1p6/8/2P5/8/8/8/4K3 b moves b5"}},
      {"en-passant-on-the-edge",
       "The pawn that is taken en passant stands on the a-file or the h-file",
       {legal(takes_en_passant, [](const Situation& /*at*/, const Move& m) { return m.to_.square.x % 7 == 1; })},
       {"7k/p7/8/1P6/8/8/8/4K3 b moves a5"}},
      {"en-passant-round-the-edge",
       "A pawn on the far edge does not take en passant",
       {legal(by(pawn), could_take_round_the_edge)},
       {"4k3/7p/8/P5P1/8/8/8/4K3 b moves h5", "4k3/7p/P7/6P1/8/8/8/4K3 b moves h5",
        "4k3/7p/8/6P1/P7/8/8/4K3 b moves h5"}},
      {"en-passant-by-either-pawn",
       "Two pawns can take en passant",
       {legal(takes_en_passant, other_pawn_is_in(&Situation::legal))},
       {"7k/2p5/8/1P1P4/8/8/8/4K3 b moves c5", "7k/2p5/8/KP1P2r1/8/8/8/8 b moves c5"}},
      {"en-passant-by-one-of-two",
       "Of two pawns that could take en passant, one is pinned",
       {legal(takes_en_passant, other_pawn_is_in(&Situation::illegal))},
       {"1r5k/2p5/8/1P1P4/8/8/8/1K6 b moves c5", "3r3k/2p5/8/1P1P4/8/8/8/3K4 b moves c5"}},
      {"en-passant-too-late",
       "The pawn beside has not just made a double step (3.7.3.2)",
       {illegal(passes_a_pawn, is_not(takes_en_passant))},
       {"7k/8/8/1Pp5/8/8/8/4K3 w"}},
      {"en-passant-wrong-pawn",
       "Of two enemy pawns beside, only the one that has just moved can be taken",
       {position(has_en_passant), illegal(passes_a_pawn, is_not(takes_en_passant))},
       {"7k/2p5/8/pP6/8/8/8/4K3 b moves c5"}},
      {"en-passant-only-by-pawn",
       "Another piece goes to the square that was crossed, and captures nothing",
       {legal(is_not(by(pawn)), lands_on_crossed_square)},
       {"7k/2p5/8/1P6/8/8/6B1/4K3 b moves c5", "7k/2p5/8/1K1P4/8/8/8/8 b moves c5"}},
      {"en-passant-piece-beside",
       "A knight beside the pawn does not take it en passant",
       {legal(by(knight), stands_where_a_pawn_could_take)},
       {"7k/2p5/8/1N1P4/8/8/8/4K3 b moves c5"}},
      {"en-passant-pinned",
       "The pawn that would take en passant is pinned (3.9.2)",
       {position(not_in_check), illegal(takes_en_passant, by_pinned_piece)},
       {"1r5k/2p5/8/1P6/8/8/8/1K6 b moves c5", "7k/2p5/b7/1P6/8/8/4K3/8 b moves c5"}},
      {"en-passant-along-pin",
       "A pinned pawn takes en passant along the pin",
       {legal(takes_en_passant, by_pinned_piece)},
       {"4b2k/2p5/8/1P6/K7/8/8/8 b moves c5"}},
      {"en-passant-clears-rank",
       "Both pawns would leave the rank between the king and an enemy (3.9.2)",
       {position(not_in_check), illegal(takes_en_passant, is_not(by_pinned_piece))},
       {"7k/2p5/8/KP4r1/8/8/8/8 b moves c5", "7k/2p5/8/qP4K1/8/8/8/8 b moves c5"}},
      {"en-passant-answers-check",
       "A pawn that gives check is taken en passant",
       {legal(takes_en_passant, answers_check)},
       {"7k/2p5/8/1P6/3K4/8/8/8 b moves c5"}},
      {"en-passant-answers-only-by-pawn",
       "A piece does not answer a pawn's check by going to the square that was crossed",
       {position(in_check), illegal(is_not(by(pawn)), is_not(by(king)), lands_on_crossed_square),
        legal(takes_en_passant)},
       {"7k/2p5/8/1P6/3K4/8/6B1/8 b moves c5"}},
      {"en-passant-ignores-check",
       "En passant does not answer the check that the double step uncovered",
       {position(in_check), illegal(takes_en_passant, is_not(answers_check))},
       {"k7/r1p3K1/8/1P6/8/8/8/8 b moves c5"}},
      {"en-passant-checks",
       "The pawn that takes en passant gives check",
       {legal(takes_en_passant, checks, is_not(discovers_check))},
       {"8/2pk4/8/1P6/8/8/8/4K3 b moves c5"}},
      {"en-passant-discovers-check",
       "En passant uncovers a check through the square of the pawn that is taken",
       {legal(takes_en_passant, checks_through_its_victim)},
       {"8/2p5/8/RP4k1/8/8/8/4K3 b moves c5", "8/2p1k3/8/1P6/8/B7/8/4K3 b moves c5"}},
      {"en-passant-mates",
       "A capture en passant mates: exd6#",
       {legal(takes_en_passant, mates)},
       {"2K5/3p4/1bk5/1b2P3/4B3/B7/8/8 b moves d5"}},
      {"en-passant-prevents-mate",
       "En passant is the only answer to a check",
       {position(in_check), legal(takes_en_passant, is_only_move)},
       {"8/b2p4/8/1B2P3/2K1b3/k1B5/8/8 b moves d5"}},
      {"en-passant-prevents-stalemate",
       "En passant is the only legal move",
       {position(not_in_check), legal(takes_en_passant, is_only_move)},
       {"1k6/3p4/1K2b3/1b2P3/8/nn6/8/8 b moves d5"}},
      {"en-passant-pinned-in-mate",
       "En passant would answer the check, but is not legal: mate",
       {position(is_mate), illegal(takes_en_passant, answers_check)},
       {"8/1p6/q7/P1b5/K7/8/b7/k7 b moves b5"}},
      {"en-passant-pinned-in-stalemate",
       "En passant would be the only move, but is not legal: stalemate",
       {position(is_stalemate), illegal(takes_en_passant)},
       {"8/k1p5/1n6/KP5r/7r/8/8/8 b moves c5"}},
      {"en-passant-square",
       "After a double step the capture is legal, and so every FEN has the square",
       {legal(steps_twice, can_be_taken_en_passant)},
       {"7k/8/8/8/1p6/8/2P5/4K3 w", "7k/8/8/8/2p5/8/1P6/4K3 w"}},
      {"en-passant-square-unused",
       "After a double step no pawn stands beside, but one does on the far edge",
       {legal(steps_twice, lands_from_a_pawn_by(7), is_not(lands_from_a_pawn_by(1)))},
       {"4k3/8/8/8/7p/8/P7/4K3 w"}},
      {"en-passant-square-pinned",
       "After a double step the pawn beside may not capture",
       {legal(steps_twice, lands_from_a_pawn_by(1), is_not(can_be_taken_en_passant))},
       {"8/8/8/8/kp4R1/8/2P5/4K3 w", "1k6/8/8/8/1p6/8/2P5/1R2K3 w"}},
      {"en-passant-spoils-mate",
       "A double step gives check, and is no mate only because of the capture: d4+",
       {legal(steps_twice, checks, has_one_reply, can_be_taken_en_passant)},
       {"8/8/K1b5/2k1B3/1b2p3/8/B2P4/8 w"}},
  };
}

}  // namespace chess_spec::detail::vectors
