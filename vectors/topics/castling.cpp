// The topics of FIDE 3.8.2 and Guidelines II: when a castling is legal. castling_rights.cpp has how a right is lost.

#include <cstdint>
#include <functional>
#include <utility>

#include "chess_spec/spec/additions/chess960.hpp"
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

/// Both pieces of a castling, and all that stands against it. Each topic isolates one hindrance, since a program that
/// overlooks one would still refuse a castling that has two.
struct Attempt : Castling {
  bool has_rook;
  bool has_right;
  Set<Piece> blockers;
  Set<Coordinate> attacked;  ///< of the king's path, with both its ends
  Set<Piece> attackers;      ///< of those squares

  [[nodiscard]] bool is_free() const { return blockers.empty() and attacked.empty(); }
};

Attempt attempt_at(const Situation& at, const Move& mov) {
  const Coordinate rooks_square = at.rules.plays_chess960() ? mov.to_.square : FIDE::rooks_part(mov).from.square;
  const Castling castling = FIDE::Guidelines::castling(mov.from, rooks_square);
  const auto attackers_of = [&](Coordinate c) { return FIDE::attackers(at.pieces(), c, at.enemy()); };
  const Set<Coordinate> path = Chess960::path(castling.king.square, castling.king_to);
  return {castling,
          at.pieces().contains(castling.rook),
          at.rights().contains(castling.rook),
          FIDE::Guidelines::pieces_in_the_way(at.pieces(), castling),
          filter(path, [&](Coordinate c) { return not attackers_of(c).empty(); }),
          dunion(path, attackers_of)};
}

using AttemptTest = std::function<bool(const Situation&, const Attempt&)>;

MoveTest castles_so(AttemptTest test) {
  return [test = std::move(test)](const Situation& at, const Move& m) {
    return castles(at, m) and test(at, attempt_at(at, m));
  };
}

/// A square that matters to a castling.
enum class Spot : std::uint8_t { kings_start, kings_way, kings_end, rooks_start, rooks_way, rooks_end };

/// The rook's squares count only where they are not the king's too.
bool lies_on(Spot spot, const Castling& castling, Coordinate c) {
  const auto& [king, rook, king_to, rook_to] = castling;
  const bool is_kings = Chess960::path(king.square, king_to).contains(c);
  switch (spot) {
    case Spot::kings_start: return c == king.square;
    case Spot::kings_way: return FIDE::squares_between(king.square, king_to).contains(c);
    case Spot::kings_end: return c == king_to and c != king.square;
    case Spot::rooks_start: return c == rook.square and not is_kings;
    case Spot::rooks_way: return FIDE::squares_between(rook.square, rook_to).contains(c) and not is_kings;
    case Spot::rooks_end: return c == rook_to and not is_kings;
  }
  return false;
}

MoveTest only_attacked_on(Spot spot) {
  return castles_so([spot](const Situation& /*at*/, const Attempt& a) {
    return a.has_right and a.blockers.empty() and card(a.attacked) == 1 and lies_on(spot, a, any_in(a.attacked));
  });
}
MoveTest only_attacked_by(PieceType type) {
  return castles_so([type](const Situation& at, const Attempt& a) {
    return a.has_right and a.blockers.empty() and not in_check(at) and card(a.attackers) == 1 and
           any_in(a.attackers).type == type;
  });
}
MoveTest only_blocked_on(Spot spot) {
  return castles_so([spot](const Situation& /*at*/, const Attempt& a) {
    return a.has_right and a.attacked.empty() and card(a.blockers) == 1 and lies_on(spot, a, any_in(a.blockers).square);
  });
}
MoveTest despite_attack_on(Spot spot) {
  return castles_so([spot](const Situation& at, const Attempt& a) {
    return exists(Chess960::path(a.rook.square, a.rook_to), [&](Coordinate c) {
      return lies_on(spot, a, c) and not FIDE::attackers(at.pieces(), c, at.enemy()).empty();
    });
  });
}

bool only_a_pinned_piece_attacks(const Situation& at, const Attempt& a) {
  return a.has_right and a.blockers.empty() and card(a.attackers) == 1 and is_pinned(at.pieces(), any_in(a.attackers));
}
bool has_path_screened(const Situation& at, const Attempt& a) {
  const Set<Piece> enemies = filter(at.pieces(), color_is(at.enemy()));
  return exists(Chess960::path(a.king.square, a.king_to),
                [&](Coordinate c) { return not FIDE::attackers(enemies, c, at.enemy()).empty(); });
}
bool only_an_enemy_blocks(const Situation& at, const Attempt& a) {
  return a.has_right and a.attacked.empty() and card(a.blockers) == 1 and any_in(a.blockers).color == at.enemy();
}
bool only_lacks_the_right(const Situation& /*at*/, const Attempt& a) {
  return a.has_rook and not a.has_right and a.is_free();
}
bool only_lacks_the_rook(const Situation& /*at*/, const Attempt& a) { return not a.has_rook and a.is_free(); }
bool seems_unhindered(const Situation& /*at*/, const Attempt& a) { return a.has_right and a.is_free(); }
bool has_a_right(const Situation& at) { return exists(at.rights(), color_is(at.game().turn)); }
bool has_uci_of_a_castling(const Situation& /*at*/, const Move& mov) {
  const Color color = mov.from.color;
  return FIDE::is_castling({{PieceType::king, mov.from.square, color}, {PieceType::king, mov.to_.square, color}});
}

bool pieces_swap(const Situation& /*at*/, const Attempt& a) {
  return a.king_to == a.rook.square and a.rook_to == a.king.square;
}
bool king_stays(const Situation& /*at*/, const Attempt& a) { return a.king_to == a.king.square; }
bool rook_stays(const Situation& /*at*/, const Attempt& a) { return a.rook_to == a.rook.square; }
bool king_goes_far(const Situation& /*at*/, const Attempt& a) {
  return FIDE::files_apart(a.king.square, a.king_to) > 2;
}
bool king_leaves_its_rook(const Situation& /*at*/, const Attempt& a) {
  return a.rook.square.x < a.king.square.x and a.king.square.x < a.king_to.x;
}
bool king_can_step_there_too(const Situation& at, const Attempt& a) {
  return exists(at.legal,
                [&](const Move& m) { return m.from == a.king and m.to_.square == a.king_to and not castles(at, m); });
}
bool blocked_beyond_the_rook(const Situation& /*at*/, const Attempt& a) {
  return a.has_right and a.attacked.empty() and card(a.blockers) == 1 and
         FIDE::squares_between(a.king.square, any_in(a.blockers).square).contains(a.rook.square);
}
bool has_an_outer_rook(const Situation& at, const Attempt& a) {
  const auto is_outside = [&](Piece p) {
    return FIDE::squares_between(a.king.square, p.square).contains(a.rook.square);
  };
  return exists(at.pieces(), type_is(PieceType::rook) and color_is(a.rook.color) and is_outside);
}

}  // namespace

Topics castling_topics() {
  using enum PieceType;
  using enum Spot;
  return {
      {"castling-legal", "Nothing hinders a castling (3.8.2)", {legal(castles)}, {"r3k2r/8/8/8/8/8/8/R3K2R w KQkq -"}},
      {"castling-checks",
       "A castling gives check: O-O+",
       {legal(castles, checks)},
       {"5k2/8/8/8/8/8/8/4K2R w K -", "3k4/8/8/8/8/8/8/R3K3 w Q -"}},
      {"castling-mates",
       "A castling mates: O-O#",
       {legal(castles, mates)},
       {"4rkr1/4p1p1/8/8/8/8/8/4K2R w K -", "2rkr3/2p1p3/8/8/8/8/8/R3K3 w Q -"}},
      {"castling-rook-attacked",
       "An attack on the rook does not hinder a castling (3.8.2.2)",
       {legal(despite_attack_on(rooks_start))},
       {"4k2r/8/8/8/8/8/8/4K2R w K -", "r3k3/8/8/8/8/8/8/R3K3 w Q -"}},
      {"castling-rooks-way-attacked",
       "An attack on a square that only the rook crosses does not hinder a castling",
       {legal(despite_attack_on(rooks_way))},
       {"1r2k3/8/8/8/8/8/8/R3K3 w Q -"}},
      {"castling-path-screened",
       "An enemy aims at the king's path, but its line is blocked",
       {legal(castles_so(has_path_screened))},
       {"4kr2/8/8/8/8/8/5P1P/4K2R w K -", "3rk3/8/8/8/8/8/P2P4/R3K3 w Q -"}},
      {"castling-out-of-check",
       "The king is in check (3.8.2.2)",
       {illegal(only_attacked_on(kings_start))},
       {"4r1k1/8/8/8/8/8/8/R3K2R w KQ -"}},
      {"castling-through-check",
       "A square that the king crosses is attacked (3.8.2.2)",
       {illegal(only_attacked_on(kings_way))},
       {"4kr2/8/8/8/8/8/8/4K2R w K -", "3rk3/8/8/8/8/8/8/R3K3 w Q -"}},
      {"castling-into-check",
       "The king's last square is attacked (3.8.2.2)",
       {illegal(only_attacked_on(kings_end))},
       {"4k1r1/8/8/8/8/8/8/4K2R w K -", "2r1k3/8/8/8/8/8/8/R3K3 w Q -"}},
      {"castling-attacked-by-pawn",
       "A pawn attacks a square that the king crosses",
       {illegal(only_attacked_on(kings_way), only_attacked_by(pawn))},
       {"4k3/8/8/8/8/8/4p3/R3K2R w KQ -"}},
      {"castling-attacked-by-knight",
       "A knight attacks a square that the king crosses",
       {illegal(only_attacked_on(kings_way), only_attacked_by(knight))},
       {"4k3/8/8/8/8/4n3/P6P/R3K2R w KQ -"}},
      {"castling-attacked-by-king",
       "The other king attacks the king's path",
       {illegal(only_attacked_by(king))},
       {"8/8/8/8/8/8/6k1/4K2R w K -", "8/8/8/8/8/8/1k6/R3K3 w Q -"}},
      {"castling-attacked-by-pinned-piece",
       "A pinned piece attacks a square that the king crosses (3.1.3)",
       {illegal(only_attacked_on(kings_way), castles_so(only_a_pinned_piece_attacks))},
       {"7k/8/8/8/8/7b/8/4K2R w K -", "k7/8/8/8/b7/8/8/R3K3 w Q -"}},
      {"castling-kings-way-blocked",
       "A piece stands on a square that the king crosses (3.8.2.2)",
       {illegal(only_blocked_on(kings_way))},
       {"4k3/8/8/8/8/8/8/4KN1R w K -", "4k3/8/8/8/8/8/8/R2NK3 w Q -"}},
      {"castling-kings-end-blocked",
       "A piece stands on the king's last square",
       {illegal(only_blocked_on(kings_end))},
       {"4k3/8/8/8/8/8/8/4K1NR w K -", "4k3/8/8/8/8/8/8/R1N1K3 w Q -"}},
      {"castling-rooks-way-blocked",
       "A piece stands on a square that only the rook crosses",
       {illegal(only_blocked_on(rooks_way))},
       {"4k3/8/8/8/8/8/8/RN2K3 w Q -"}},
      {"castling-blocked-by-enemy",
       "The piece in the way is the opponent's",
       {illegal(castles_so(only_an_enemy_blocks))},
       {"4k3/8/8/8/8/8/8/4K1nR w K -", "4k3/8/8/8/8/8/8/Rn2K3 w Q -"}},
      {"castling-without-right",
       "King and rook stand ready, but only the other rook has the right (3.8.2.1)",
       {illegal(castles_so(only_lacks_the_right)), position(has_a_right)},
       {"4k3/8/8/8/8/8/8/R3K2R w Q -", "4k3/8/8/8/8/8/8/R3K2R w K -"}},
      {"castling-without-rook",
       "The king is at home, and the rook is gone",
       {illegal(castles_so(only_lacks_the_rook))},
       {"4k3/8/8/8/8/8/P7/4K3 w"},
       Variant::standard},
      {"castling-look-alike",
       "A rook or a queen makes a move that UCI writes like a castling: e1g1",
       {legal(is_not(by(king)), has_uci_of_a_castling)},
       {"7k/8/8/8/8/8/3K4/4R3 w"},
       Variant::standard},

      {"castling-swap",
       "King and rook change places (II.3.2.2)",
       {legal(castles_so(pieces_swap))},
       {"4k3/8/8/8/8/8/8/5KR1 w K -", "4k3/8/8/8/8/8/8/2RK4 w Q -"},
       Variant::chess960},
      {"castling-rook-stays",
       "Only the king moves (II.3.2.3)",
       {legal(castles_so(rook_stays))},
       {"4k3/8/8/8/8/8/8/3K1R2 w K -", "4k3/8/8/8/8/8/8/3R1K2 w Q -"},
       Variant::chess960},
      {"castling-king-stays",
       "Only the rook moves (II.3.2.4)",
       {legal(castles_so(king_stays))},
       {"4k3/8/8/8/8/8/8/6KR w K -", "4k3/8/8/8/8/8/8/R1K5 w Q -"},
       Variant::chess960},
      {"castling-king-stays-in-check",
       "A king that would stay may not castle in check",
       {illegal(only_attacked_on(kings_start), castles_so(king_stays))},
       {"4k1r1/8/8/8/8/8/8/6KR w K -", "2r1k3/8/8/8/8/8/8/R1K5 w Q -"},
       Variant::chess960},
      {"castling-king-goes-back",
       "The king castles from b1 to c1, away from its rook",
       {legal(castles_so(king_leaves_its_rook))},
       {"4k3/8/8/8/8/8/8/RK6 w Q -"},
       Variant::chess960},
      {"castling-written-as-ordinary",
       "The rook stands on the king's last square, so UCI writes e1g1 as in ordinary chess",
       {legal(castles, has_uci_of_a_castling)},
       {"4k3/8/8/8/8/8/6P1/4K1R1 w K -", "4k3/8/8/8/8/8/2P5/2R1K3 w Q -"},
       Variant::chess960},
      {"castling-or-step",
       "A step and a castling take the king to the same square: Kg1 and O-O",
       {legal(castles_so(king_can_step_there_too))},
       {"4k3/8/8/8/8/8/8/5K1R w K -", "4k3/8/8/8/8/8/8/R2K4 w Q -"},
       Variant::chess960},
      {"castling-long-way-attacked",
       "The king would cross several squares, and one is attacked",
       {illegal(only_attacked_on(kings_way), castles_so(king_goes_far))},
       {"3rk3/8/8/8/8/8/8/1K5R w K -", "4rk2/8/8/8/8/8/8/R5K1 w Q -"},
       Variant::chess960},
      {"castling-rooks-end-blocked",
       "A piece stands on the rook's last square, off the king's path (II.3.2.7)",
       {illegal(only_blocked_on(rooks_end))},
       {"4k3/8/8/8/8/8/8/5NKR w K -", "4k3/8/8/8/8/8/8/RK1N4 w Q -"},
       Variant::chess960},
      {"castling-rooks-end-attacked",
       "An attack on the rook's last square does not hinder a castling",
       {legal(despite_attack_on(rooks_end))},
       {"4kr2/8/8/8/8/8/8/6KR w K -", "3rk3/8/8/8/8/8/8/RK6 w Q -"},
       Variant::chess960},
      {"castling-blocked-beyond-rook",
       "The piece in the way is not between king and rook (II.3.2.7)",
       {illegal(castles_so(blocked_beyond_the_rook))},
       {"4k3/8/8/8/8/8/8/2KR2N1 w K -", "4k3/8/8/8/8/8/8/2N2RK1 w Q -"},
       Variant::chess960},
      {"castling-rook-shields",
       "The king's last square is safe only until the rook has moved (3.9.2)",
       {illegal(castles_so(seems_unhindered))},
       {"4k3/8/8/8/8/8/8/rR2K3 w Q -", "4k3/8/8/8/8/8/8/qRK5 w Q -"},
       Variant::chess960},
      {"castling-with-inner-rook",
       "Of two rooks on one side the inner has the right, so X-FEN names its file",
       {legal(castles_so(has_an_outer_rook))},
       {"4k3/8/8/8/8/8/8/3K1R1R w F -", "4k3/8/8/8/8/8/8/RR2K3 w B -"},
       Variant::chess960},
  };
}

}  // namespace chess_spec::detail::vectors
