#include "chess_spec/traces/winnability/detail/mating_net.hpp"

#include <vector>

#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Sets of squares, of which only the minimal ones are kept: none includes another.
class MinimalSets {
 public:
  void add(const Squares& squares) {
    if (exists(sets_, [&](const Squares& known) { return (known - squares).empty(); })) return;
    std::erase_if(sets_, [&](const Squares& known) { return (squares - known).empty(); });
    sets_.push_back(squares);
  }
  [[nodiscard]] const std::vector<Squares>& sets() const { return sets_; }
  /// Every set includes the empty one, so that is then the only set kept.
  [[nodiscard]] bool has_empty_set() const { return not sets_.empty() and sets_.front().empty(); }

 private:
  std::vector<Squares> sets_;
};

/// The loser's king on one square. It is mated there if it is left with no refuge.
struct MateToTry {
  Color winner;
  Coordinate king;
  Squares refuges;   ///< the king's own square, and those that it could flee to
  Squares blockers;  ///< the wall, which stops the winner's sliders
};

/// The refuges that one piece leaves to the king, for each square that the piece may stand on. A piece of the winner
/// takes refuges by attacking them, and a piece of the loser takes one by standing there.
MinimalSets refuges_left_by(const PieceMobility& p, const MateToTry& mate) {
  MinimalSets left;
  const Squares beside_king = contact_attacks({PieceType::king, mate.king, mate.winner});
  const auto attack_from = [&](PieceType type, const Squares& squares) {
    for (const Coordinate square : squares - Squares{mate.king})
      left.add(mate.refuges - attacks_among({type, square, mate.winner}, mate.blockers));
  };
  if (p.piece.color == mate.winner) {
    attack_from(p.piece.type, p.piece.type == PieceType::king ? p.squares - beside_king : p.squares);
    attack_from(PieceType::queen, p.promoted);
    attack_from(PieceType::knight, p.promoted);
  } else if (p.piece.type != PieceType::king) {
    for (const Coordinate square : p.anywhere() & beside_king) left.add(mate.refuges - Squares{square});
  }
  return left;
}

/// Whether the pieces can take all the refuges at once, with each piece on one square.
bool can_take_all_refuges(const Mobility& mobility, const MateToTry& mate) {
  MinimalSets left_so_far;
  left_so_far.add(mate.refuges);
  for (const PieceMobility& p : mobility.pieces()) {
    const MinimalSets left_by_piece = refuges_left_by(p, mate);
    const std::vector<Squares> left_without_piece = left_so_far.sets();
    for (const Squares& before : left_without_piece) {
      for (const Squares& left : left_by_piece.sets()) left_so_far.add(before & left);
    }
    if (left_so_far.has_empty_set()) return true;
  }
  return false;
}

}  // namespace

Squares squares_of_check(const Mobility& mobility, Color winner) {
  Squares checks;
  for (const PieceMobility& p : mobility.pieces()) {
    if (p.piece.color != winner or p.piece.type == PieceType::king) continue;
    // Attacks from next door are enough, since a slider that attacks a square from afar can also come up to it.
    checks = checks | contact_attacks(p.piece.type, winner, p.squares) |
             contact_attacks(PieceType::queen, winner, p.promoted) |
             contact_attacks(PieceType::knight, winner, p.promoted);
  }
  return checks & mobility.king(PM::opposite_color(winner));
}

bool mate_may_be_possible(const Mobility& mobility, Color winner) {
  const Squares kings_region = mobility.king(PM::opposite_color(winner));
  const Squares blockers = mobility.wall() - kings_region;
  return exists(squares_of_check(mobility, winner), [&](Coordinate king) {
    const Squares around = contact_attacks({PieceType::king, king, winner});
    const Squares flights = (around & kings_region) - mobility.guarded_by(winner);
    return can_take_all_refuges(
        mobility, {.winner = winner, .king = king, .refuges = flights | Squares{king}, .blockers = blockers});
  });
}

}  // namespace chess_spec::traces::detail
