#pragma once

// Proofs that a side cannot mate, without a search: by its material, and by where its pieces can ever go.

#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

enum class Shortage : std::uint8_t { bare_king, lone_knight, bishops_of_one_shade };

/// Why no move of this side can ever mate, wherever the pieces stand; nil if the material does not tell.
inline std::optional<Shortage> shortage_of(const Set<Piece>& pieces, Color winner) {
  using enum PieceType;
  const Color loser = PM::opposite_color(winner);
  const auto own = [&](PieceType type) { return squares_of(pieces, winner, type); };
  const auto other = [&](PieceType type) { return squares_of(pieces, loser, type); };
  if (not(own(pawn) | own(rook) | own(queen)).empty()) return nil;
  if ((own(knight) | own(bishop)).empty()) return Shortage::bare_king;
  if (not(other(pawn) | other(knight)).empty()) return nil;
  // The mated king needs a piece of its own beside it. A queen there takes the knight.
  if (card(own(knight)) == 1 and (own(bishop) | other(bishop) | other(rook)).empty()) return Shortage::lone_knight;
  // Of the two squares beside both the king and the checking diagonal, the other king guards one at most. A rook or
  // queen on the second steps into the diagonal: it cannot be pinned, and no move gives check with two such bishops.
  const Squares bishops = own(bishop) | other(bishop);
  if (own(knight).empty() and card(image(bishops, shade_of)) == 1) return Shortage::bishops_of_one_shade;
  return nil;
}

/// All that may ever become of one piece, and perhaps more.
struct Prospects {
  Piece piece;
  Squares squares;        ///< where it may stand as what it is now
  Squares strayed = {};   ///< of those, where a pawn may stand after a capture
  Squares promoted = {};  ///< where a pawn may stand as another piece
  bool moves = false;
  bool capturable = false;

  [[nodiscard]] Squares anywhere() const { return squares | promoted; }
  friend bool operator==(const Prospects&, const Prospects&) = default;
};

/// Where each piece may ever go: Ambrona's mobility, as a fixed point. At first every piece counts as a wall, and the
/// sets grow until no move leads out of them. So by induction no series of legal moves does, but for a last
/// move of a king that gives stalemate.
///
/// A slide, a double step and castling are single steps over empty squares. A later capture en passant is the capture
/// of a pawn that made one step. One that is possible at once is not covered: do not ask about such a position.
class Reach {
 public:
  explicit Reach(const Set<Piece>& pieces);

  [[nodiscard]] const std::vector<Prospects>& pieces() const { return pieces_; }
  [[nodiscard]] Squares king(Color color) const { return sides_[color].king; }
  /// The squares of the pieces that never move and are never captured.
  [[nodiscard]] Squares wall() const { return sides_[Color::white].wall | sides_[Color::black].wall; }
  /// What this side's part of the wall attacks for ever.
  [[nodiscard]] Squares guarded_by(Color color) const { return sides_[color].guarded; }
  /// The squares next to the king's own that it is kept from only by stalemate.
  [[nodiscard]] Squares stalemating_steps(Color color) const {
    return steps(PieceType::king, color, king(color)) - king(color);
  }

 private:
  struct Side {
    Squares wall;
    Squares guarded;
    Squares king;
    Squares targets;   ///< where a piece other than the king may stand
    Squares captures;  ///< where a piece may capture
    bool only_king_moves = true;
  };

  void sum_up();
  [[nodiscard]] Squares steps(PieceType type, Color color, const Squares& from) const;
  void widen_pawn(Prospects& pawn) const;
  void widen_king(Prospects& king) const;
  [[nodiscard]] Squares barriers_on_file(Piece pawn) const;
  [[nodiscard]] bool stalemates(Color color, Coordinate target) const;

  std::vector<Prospects> pieces_;
  BySide<Side> sides_;
};

/// Where the other king may ever be in check.
Squares squares_of_check(const Reach& reach, Color winner);

/// False only if no mate by `winner` can be set up with each piece on one square within its reach: wherever the
/// other king stands, it is not in check or has a square to flee to.
bool net_may_close(const Reach& reach, Color winner);

}  // namespace chess_spec::traces::detail
