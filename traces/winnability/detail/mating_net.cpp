#include "chess_spec/traces/winnability/detail/mating_net.hpp"

#include <utility>
#include <vector>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

/// Sets of squares, none of which includes another.
class LeastSets {
 public:
  void add(const Squares& squares) {
    if (exists(sets_, [&](const Squares& known) { return (known - squares).empty(); })) return;
    std::erase_if(sets_, [&](const Squares& known) { return (squares - known).empty(); });
    sets_.push_back(squares);
  }
  [[nodiscard]] const std::vector<Squares>& sets() const { return sets_; }

 private:
  std::vector<Squares> sets_;
};

/// For each place of the piece, the squares that it takes from a king on `mated`: the winner's by attacking them, the
/// loser's by standing there.
template <class Use>
void each_post(const Prospects& p, Color winner, Coordinate mated, const Squares& wall, Use use) {
  const Squares beside = contact_attacks({PieceType::king, mated, winner});
  const auto attack_from = [&](PieceType type, const Squares& posts) {
    for (const Coordinate post : posts - Squares{mated}) use(attacks_among({type, post, winner}, wall));
  };
  if (p.piece.color == winner) {
    attack_from(p.piece.type, p.piece.type == PieceType::king ? p.squares - beside : p.squares);
    attack_from(PieceType::queen, p.promoted);
    attack_from(PieceType::knight, p.promoted);
  } else if (p.piece.type != PieceType::king) {
    for (const Coordinate post : p.anywhere() & beside) use(Squares{post});
  }
}

}  // namespace

Squares squares_of_check(const Reach& reach, Color winner) {
  Squares checks;
  for (const Prospects& p : reach.pieces()) {
    if (p.piece.color != winner or p.piece.type == PieceType::king) continue;
    // A slider that attacks a square from afar can come up to it.
    checks = checks | contact_attacks(p.piece.type, winner, p.squares) |
             contact_attacks(PieceType::queen, winner, p.promoted) |
             contact_attacks(PieceType::knight, winner, p.promoted);
  }
  return checks & reach.king(PM::opposite_color(winner));
}

bool net_may_close(const Reach& reach, Color winner) {
  const Squares region = reach.king(PM::opposite_color(winner));
  const Squares wall = reach.wall() - region;
  return exists(squares_of_check(reach, winner), [&](Coordinate mated) {
    const Squares flights = (contact_attacks({PieceType::king, mated, winner}) & region) - reach.guarded_by(winner);
    LeastSets open;  // what the pieces so far may leave to the king
    open.add(flights | Squares{mated});
    return exists(reach.pieces(), [&](const Prospects& p) {
      LeastSets left;
      each_post(p, winner, mated, wall, [&](const Squares& taken) { left.add((flights | Squares{mated}) - taken); });
      for (const Squares& before : std::vector{open.sets()}) {
        for (const Squares& after : left.sets()) open.add(before & after);
      }
      return open.sets().front().empty();
    });
  });
}

}  // namespace chess_spec::traces::detail
