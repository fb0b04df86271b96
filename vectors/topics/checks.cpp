// The topics of FIDE 3.9: pins, checks, and where a king may go.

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

/// A pin whose line goes so many files, and so many ranks, in each step.
MoveTest pinned_along(int files, int ranks) {
  return [files, ranks](const Situation& at, const Move& m) {
    return not in_check(at) and m.from.type != PieceType::pawn and
           exists(aiming_through(at.pieces(), m.from), [&](Piece p) {
             return (p.square.x == m.from.square.x) == (files == 0) and (p.square.y == m.from.square.y) == (ranks == 0);
           });
  };
}
bool leaves_a_shared_line(const Situation& at, const Move& mov) {
  const Set<Piece> aiming = aiming_through(at.pieces(), mov.from, 1);
  return not aiming.empty() and not captures(at, mov) and
         (aiming & aiming_through(at.laws().pieces_after(at.pieces(), mov), mov.to_, 1)).empty();
}
/// The mover alone stands between its king and an enemy of this type, on a line along which that one does not move.
MoveTest seems_pinned_by(PieceType type) {
  return [type](const Situation& at, const Move& m) {
    const Piece king = king_of(at.pieces(), m.from.color);
    const auto seems_to_pin = [&](Piece p) {
      return not FIDE::has_shape(p, king.square) and
             FIDE::pieces_between(at.pieces(), p.square, king.square) == Set{m.from};
    };
    return exists(at.pieces(), type_is(type) and color_is(at.enemy()) and seems_to_pin);
  };
}
bool checker_is_pinned(const Situation& at) {
  return exists(at.checkers, [&](Piece p) { return is_pinned(at.pieces(), p); });
}

PositionTest checked_by(PieceType type) {
  return [type](const Situation& at) { return exists(at.checkers, type_is(type)); };
}
bool in_double_check(const Situation& at) { return card(at.checkers) == 2; }
bool takes_a_checker(const Situation& at, const Move& mov) {
  return not(FIDE::captured_by(at.pieces(), mov) & at.checkers).empty();
}

bool is_kings_step(const Situation& at, const Move& mov) {
  return mov.from.type == PieceType::king and not castles(at, mov);
}
bool target_seems_safe(const Situation& at, const Move& mov) {
  return FIDE::attackers(at.pieces(), mov.to_.square, at.enemy()).empty();
}
MoveTest meets_only(PieceType type) {
  return [type](const Situation& at, const Move& m) {
    return forall(at.laws().checks_after(at.pieces(), m), [&](Piece p) { return p.type == type; });
  };
}
bool meets_only_pinned_pieces(const Situation& at, const Move& mov) {
  const Set<Piece> after = at.laws().pieces_after(at.pieces(), mov);
  return forall(FIDE::checks_on(after, mov.from.color), [&](Piece p) { return is_pinned(after, p); });
}
bool lands_before_a_pawn(const Situation& at, const Move& mov) {
  const auto faces_it = [&](Piece p) { return FIDE::is_single_step(p, mov.to_.square); };
  return exists(at.pieces(), type_is(PieceType::pawn) and color_is(at.enemy()) and faces_it);
}

}  // namespace

Topics check_topics() {
  using enum PieceType;
  return {
      {"pin-on-file",
       "A piece may not leave the file between its king and an enemy (3.9.2)",
       {illegal(pinned_along(0, 1))},
       {"3r3k/8/8/8/3N4/8/8/3K4 w"}},
      {"pin-on-rank",
       "A piece may not leave the rank between its king and an enemy (3.9.2)",
       {illegal(pinned_along(1, 0))},
       {"7k/8/8/8/K2N2r1/8/8/8 w"}},
      {"pin-on-diagonal",
       "A piece may not leave the diagonal between its king and an enemy (3.9.2)",
       {illegal(pinned_along(1, 1))},
       {"7k/6b1/8/8/3N4/8/1K6/8 w"}},
      {"pin-slides",
       "A pinned piece may move along the pin",
       {legal(is_not(by(pawn)), by_pinned_piece, is_not(captures))},
       {"3r3k/8/8/8/3R4/8/8/3K4 w", "7k/6b1/8/8/3B4/8/1K6/8 w"}},
      {"pin-pawn-advances",
       "A pawn that is pinned on its file may advance, and may not capture",
       {legal(steps_twice, by_pinned_piece), illegal(by(pawn), by_pinned_piece, captures)},
       {"2r4k/8/8/8/8/1p6/2P5/2K5 w"}},
      {"pin-pawn-captures",
       "A pinned pawn may take the piece that pins it",
       {legal(by(pawn), by_pinned_piece, captures)},
       {"7k/8/8/3b4/2P5/8/K7/8 w"}},
      {"pin-shared",
       "With two pieces on the line, neither is pinned",
       {legal(is_not(by(king)), leaves_a_shared_line)},
       {"3r3k/8/3N4/8/3N4/8/8/3K4 w", "3r3k/8/3n4/8/3N4/8/8/3K4 w"}},
      {"pin-by-rook-on-diagonal",
       "A rook pins nothing along a diagonal",
       {legal(by(knight), seems_pinned_by(rook))},
       {"7k/6r1/8/8/3N4/8/1K6/8 w"}},
      {"pin-by-bishop-on-line",
       "A bishop pins nothing along a file or a rank",
       {legal(by(knight), seems_pinned_by(bishop))},
       {"3b3k/8/8/8/3N4/8/8/3K4 w", "7k/8/8/8/K2N2b1/8/8/8 w"}},
      {"pin-in-check",
       "A pinned piece may not answer a check from elsewhere",
       {illegal(by_pinned_piece, answers_check, is_not(by(pawn)))},
       {"3r3k/8/8/8/8/8/3N4/r2K4 w"}},
      {"pin-still-checks",
       "A pinned piece gives check (3.9.1)",
       {position(checker_is_pinned)},
       {"3k4/8/8/3n4/8/2K5/8/3R4 w"}},
      {"pin-still-guards",
       "A pinned piece keeps the king from a square (3.1.3)",
       {illegal(is_kings_step, meets_only_pinned_pieces)},
       {"3k4/8/8/3n4/8/1K6/8/3R4 w"}},
      {"check-by-pawn", "A pawn gives check", {position(checked_by(pawn))}, {"7k/8/8/2p5/3K4/8/6P1/8 w"}},
      {"check-by-knight",
       "A knight's check cannot be blocked",
       {position(checked_by(knight)), illegal(is_not(by(king)))},
       {"7k/8/8/1n6/3K4/8/6B1/8 w"}},
      {"check-blocked",
       "A piece answers a check by stepping between",
       {legal(is_not(by(king)), is_not(by(pawn)), answers_check, is_not(captures))},
       {"3r3k/8/8/8/1N6/8/8/3K4 w"}},
      {"check-blocked-by-double-step",
       "Only a pawn's double step answers the check",
       {legal(steps_twice, answers_check, is_only_move)},
       {"8/8/k7/8/K5r1/7r/2P5/1r6 w"}},
      {"check-captured",
       "A piece takes the one that gives check",
       {legal(is_not(by(king)), takes_a_checker)},
       {"3r3k/1N6/8/8/8/8/8/3K4 w"}},
      {"check-double",
       "Against two checks only the king may move, though one of them could be taken",
       {position(in_double_check), illegal(is_not(by(king)), takes_a_checker)},
       {"3r3k/8/8/3n4/8/8/1B6/3K4 b moves Nc3"}},
      {"king-retreats-along-check",
       "A king does not shield the square behind it",
       {illegal(is_kings_step, target_seems_safe, is_not(captures))},
       {"3r3k/8/8/8/3K4/8/8/8 w", "7k/6b1/8/8/3K4/8/P7/8 w"}},
      {"king-takes-checker",
       "The king takes the piece that gives check",
       {legal(is_kings_step, takes_a_checker)},
       {"7k/8/8/3q4/3K4/8/8/8 w"}},
      {"king-takes-guarded-piece",
       "The king may not take a piece that is guarded",
       {illegal(is_kings_step, captures)},
       {"7k/8/2p5/3n4/3K4/8/8/8 w", "3r3k/8/8/3n4/3K4/8/8/8 w"}},
      {"king-beside-king",
       "A king may not step next to the other (3.8.1)",
       {illegal(is_kings_step, meets_only(king))},
       {"8/8/2k5/8/2K5/8/7P/8 w"}},
      {"king-before-pawn",
       "A pawn keeps the king from the squares where it captures, and not from the one ahead",
       {illegal(is_kings_step, meets_only(pawn), is_not(captures)), legal(is_kings_step, lands_before_a_pawn)},
       {"7k/8/2p5/8/2K5/8/8/8 w"}},
  };
}

}  // namespace chess_spec::detail::vectors
