#include "chess_spec/traces/winnability/detail/helpmate_guide.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

/// From a file or a rank to the nearer edge of the board.
int steps_to_edge(int line) { return std::min(line - 1, 8 - line); }

/// Guesses how far a position is from the winner's mate. The weights were tuned on positions from play.
class MateDistance {
 public:
  MateDistance(const Set<Piece>& pieces, Color winner)
      : pieces_{pieces},
        winner_{winner},
        loser_{PM::opposite_color(winner)},
        losers_king_{king_square(pieces, loser_)},
        occupied_{image(pieces, square_of)} {}

  /// The plan depends on the winner's material, and a slower plan starts from a higher figure.
  [[nodiscard]] int estimate() const {
    constexpr int without_a_major_piece = 30;
    constexpr int without_a_pawn_either = 40;
    const int kings_freedom = flights() + steps_apart(king_square(pieces_, winner_), losers_king_);
    const Squares majors = winners(PieceType::queen) | winners(PieceType::rook);
    if (not majors.empty()) return kings_freedom + by_major_pieces(majors);
    if (not winners(PieceType::pawn).empty()) return without_a_major_piece + kings_freedom / 4 + by_promotion();
    return without_a_pawn_either + kings_freedom + by_minor_pieces();
  }

 private:
  [[nodiscard]] Squares winners(PieceType type) const { return squares_of(pieces_, winner_, type); }
  [[nodiscard]] Squares losers(PieceType type) const { return squares_of(pieces_, loser_, type); }
  /// How many pieces the loser has besides the king and the pawns.
  [[nodiscard]] int defenders() const {
    return card(squares_of(pieces_, loser_) - losers(PieceType::pawn) - losers(PieceType::king));
  }

  /// The steps from the loser's king to the nearest of these squares.
  [[nodiscard]] int steps_to_nearest(const Squares& squares) const {
    int least = 8;  // more than any two squares are apart
    for (const Coordinate square : squares) least = std::min(least, steps_apart(square, losers_king_));
    return least;
  }

  /// How many squares the loser's king could stand on, its own included.
  [[nodiscard]] int flights() const {
    const Squares around = contact_attacks({PieceType::king, losers_king_, loser_});
    Squares free = (around - squares_of(pieces_, loser_)) | Set{losers_king_};
    for (const Piece piece : filter(pieces_, color_is(winner_)))
      free = free - attacks_among(piece, occupied_ - Set{losers_king_});
    return card(free);
  }

  /// The steps that the side's best pawn needs to promote. A step counts for more if something stands in its way.
  [[nodiscard]] int steps_to_promotion(Color color) const {
    constexpr int most_steps = 12;
    constexpr int past_a_pawn = 5;
    constexpr int past_a_piece = 2;
    const Squares pawns = winners(PieceType::pawn) | losers(PieceType::pawn);
    const auto weight_of = [&](const Squares& step) {
      if (overlap(step, pawns)) return past_a_pawn;
      return overlap(step, occupied_) ? past_a_piece : 1;
    };
    int least = most_steps;
    for (const Coordinate pawn : squares_of(pieces_, color, PieceType::pawn)) {
      int steps = 0;
      for (Squares ahead = pawn_steps(color, {pawn}); not ahead.empty(); ahead = pawn_steps(color, ahead))
        steps += weight_of(ahead);
      least = std::min(least, steps);
    }
    return least;
  }

  /// Queens and rooks mate a king on the edge. A queen does so sooner than a rook, and two pieces sooner than one.
  [[nodiscard]] int by_major_pieces(const Squares& majors) const {
    const int to_edge = std::min(steps_to_edge(losers_king_.x), steps_to_edge(losers_king_.y));
    const int lacks_a_queen = winners(PieceType::queen).empty() ? 4 : 0;
    const int lacks_a_second = card(majors) == 1 ? 2 : 0;
    return steps_to_nearest(majors) + 3 * defenders() + 2 * to_edge + lacks_a_queen + lacks_a_second;
  }

  [[nodiscard]] int by_promotion() const { return 4 * steps_to_promotion(winner_) + 2 * defenders(); }

  /// Bishops and knights mate a king in a corner that they can check. It needs a blocker: a piece of its own beside it
  /// that cannot parry the check. A loser who has none must first promote a pawn.
  [[nodiscard]] int by_minor_pieces() const {
    const Squares bishops = winners(PieceType::bishop);
    const Squares knights = winners(PieceType::knight);
    const auto can_be_checked = [&](Coordinate c) {
      return not knights.empty() or exists(bishops, [&](Coordinate b) { return shade_of(b) == shade_of(c); });
    };
    int to_corner = 14;  // files plus ranks, from one corner to the opposite one
    for (const Coordinate& corner : {Coordinate{1, 1}, {1, 8}, {8, 1}, {8, 8}}) {
      if (can_be_checked(corner))
        to_corner = std::min(to_corner, std::abs(corner.x - losers_king_.x) + std::abs(corner.y - losers_king_.y));
    }
    Squares blockers = losers(PieceType::knight);
    if (knights.empty()) {
      blockers = blockers | filter(losers(PieceType::bishop), [&](Coordinate c) { return not can_be_checked(c); });
    } else {
      blockers = blockers | losers(PieceType::rook) | losers(PieceType::bishop);
    }
    const int to_blocker = blockers.empty() ? 8 + steps_to_promotion(loser_) : steps_to_nearest(blockers);
    return 3 * to_corner + 2 * to_blocker + steps_to_nearest(bishops | knights) + 2 * defenders();
  }

  Set<Piece> pieces_;
  Color winner_;
  Color loser_;
  Coordinate losers_king_;
  Squares occupied_;
};

}  // namespace

/// Many positions share an estimate. A position is novel if it has a piece on a square where none of those others had
/// it. Novel positions come first, so that the search leaves a plateau instead of trying every arrangement on it.
std::optional<int> HelpmateGuide::cost_of(const Game& game, int plies) {
  constexpr int penalty_unless_novel = 200;
  const Set<Piece>& pieces = game.board.board_state;
  const int estimate = MateDistance{pieces, winner_}.estimate();
  const auto slot = 2 * static_cast<std::size_t>(estimate) + static_cast<std::size_t>(game.turn);
  if (pieces_seen_.size() <= slot) pieces_seen_.resize(slot + 1);
  const bool is_novel = not(pieces - pieces_seen_[slot]).empty();
  pieces_seen_[slot] = pieces_seen_[slot] | pieces;
  return 4 * estimate + plies + (is_novel ? 0 : penalty_unless_novel);
}

bool HelpmateGuide::suspects_wall(const Set<Piece>& pieces) const { return exists(pieces, type_is(PieceType::pawn)); }

}  // namespace chess_spec::traces::detail
