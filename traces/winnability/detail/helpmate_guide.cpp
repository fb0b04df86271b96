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
#include "chess_spec/traces/winnability/detail/search.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

int to_edge(int line) { return std::min(line - 1, 8 - line); }

/// Guesses how far a position is from the winner's mate. The weights were tuned on positions from play.
class Estimate {
 public:
  Estimate(const Set<Piece>& pieces, Color winner)
      : pieces_{pieces},
        winner_{winner},
        loser_{PM::opposite_color(winner)},
        target_{king_square(pieces, loser_)},
        occupied_{image(pieces, square_of)} {}

  [[nodiscard]] int total() const {
    const Squares heavy = own(PieceType::queen) | own(PieceType::rook);
    const int net = flights() + steps_apart(king_square(pieces_, winner_), target_);
    if (not heavy.empty()) {
      return net + nearest(heavy) + 3 * card(defenders()) + (own(PieceType::queen).empty() ? 4 : 0) +
             2 * std::min(to_edge(target_.x), to_edge(target_.y)) + (card(heavy) == 1 ? 2 : 0);
    }
    if (not own(PieceType::pawn).empty()) return 30 + net / 4 + 4 * to_promotion(winner_) + 2 * card(defenders());
    return 40 + net + minor_piece_mate();
  }

 private:
  [[nodiscard]] Squares own(PieceType type) const { return squares_of(pieces_, winner_, type); }
  [[nodiscard]] Squares other(PieceType type) const { return squares_of(pieces_, loser_, type); }
  [[nodiscard]] Squares defenders() const {
    return squares_of(pieces_, loser_) - other(PieceType::pawn) - other(PieceType::king);
  }

  [[nodiscard]] int nearest(const Squares& squares) const {
    int least = 8;
    for (const Coordinate square : squares) least = std::min(least, steps_apart(square, target_));
    return least;
  }

  /// The squares that the loser's king could stand on, its own included.
  [[nodiscard]] int flights() const {
    Squares free = (contact_attacks({PieceType::king, target_, loser_}) - squares_of(pieces_, loser_)) | Set{target_};
    for (const Piece piece : filter(pieces_, color_is(winner_)))
      free = free - attacks_among(piece, occupied_ - Set{target_});
    return card(free);
  }

  /// For the side's best pawn: its steps, and more for each piece in its way.
  [[nodiscard]] int to_promotion(Color color) const {
    const Squares pawns = own(PieceType::pawn) | other(PieceType::pawn);
    int least = 12;
    for (const Coordinate pawn : squares_of(pieces_, color, PieceType::pawn)) {
      int cost = 0;
      for (Squares ahead = pawn_steps(color, {pawn}); not ahead.empty(); ahead = pawn_steps(color, ahead))
        cost += meet(ahead, pawns) ? 5 : meet(ahead, occupied_) ? 2 : 1;
      least = std::min(least, cost);
    }
    return least;
  }

  /// The king belongs in a corner that can be checked, with a piece beside it that cannot parry the check.
  [[nodiscard]] int minor_piece_mate() const {
    const Squares bishops = own(PieceType::bishop);
    const Squares minors = bishops | own(PieceType::knight);
    const auto is_checked = [&](Coordinate c) {
      return minors != bishops or exists(bishops, [&](Coordinate b) { return shade_of(b) == shade_of(c); });
    };
    int to_corner = 14;
    for (const Coordinate& corner : {Coordinate{1, 1}, {1, 8}, {8, 1}, {8, 8}}) {
      if (is_checked(corner))
        to_corner = std::min(to_corner, std::abs(corner.x - target_.x) + std::abs(corner.y - target_.y));
    }
    const Squares blockers =
        other(PieceType::knight) |
        (minors != bishops ? other(PieceType::rook) | other(PieceType::bishop)
                           : filter(other(PieceType::bishop), [&](Coordinate c) { return not is_checked(c); }));
    const int blocking = blockers.empty() ? 8 + to_promotion(loser_) : nearest(blockers);
    return 3 * to_corner + 2 * blocking + nearest(minors) + 2 * card(defenders());
  }

  Set<Piece> pieces_;
  Color winner_;
  Color loser_;
  Coordinate target_;
  Squares occupied_;
};

}  // namespace

/// Many positions share an estimate. Those come first that have some piece on a square where none of the others had
/// it, so that the search leaves a plateau instead of trying every arrangement on it.
std::optional<int> HelpmateGuide::rank(const Game& game, int plies) {
  const Set<Piece>& pieces = game.board.board_state;
  const int estimate = Estimate{pieces, winner_}.total();
  const auto slot = 2 * static_cast<std::size_t>(estimate) + static_cast<std::size_t>(game.turn);
  if (tried_.size() <= slot) tried_.resize(slot + 1);
  const bool novel = not(pieces - tried_[slot]).empty();
  tried_[slot] = tried_[slot] | pieces;
  return 4 * estimate + plies + (novel ? 0 : 200);
}

bool HelpmateGuide::suspects_wall(const Set<Piece>& pieces) const { return exists(pieces, type_is(PieceType::pawn)); }

}  // namespace chess_spec::traces::detail
