#pragma once

// Works out, without a search, where each piece may ever go. The pieces that can never move or be captured are called
// the wall. The method is the "mobility" of Miguel Ambrona: see docs/winnability.md.

#include <vector>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

/// All that may ever become of one piece. The sets may hold too many squares, but never too few.
struct PieceMobility {
  Piece piece;
  Squares squares;             ///< where it may stand as the type that it is now
  Squares after_capture = {};  ///< the part of `squares` where a pawn may stand after it has captured
  Squares promoted = {};       ///< where a pawn may stand as another piece
  bool may_move = false;
  bool may_be_captured = false;

  [[nodiscard]] Squares anywhere() const { return squares | promoted; }
  friend bool operator==(const PieceMobility&, const PieceMobility&) = default;
};

/// Where each piece may ever go, as a fixed point. At first every piece counts as part of the wall, and the sets grow
/// until no move leads out of them. So by induction no series of legal moves leads out of them, but for a last move of
/// a king that gives stalemate.
///
/// A slide, a double step and castling count as single steps over empty squares. A later capture en passant counts as
/// the capture of a pawn that made one step. A capture en passant that is possible at once is not covered: do not ask
/// about such a position.
class Mobility {
 public:
  explicit Mobility(const Set<Piece>& pieces);

  [[nodiscard]] const std::vector<PieceMobility>& pieces() const { return pieces_; }
  /// Where this side's king may ever stand.
  [[nodiscard]] Squares king(Color color) const { return sides_[color].king; }
  /// The squares of the pieces that never move and are never captured.
  [[nodiscard]] Squares wall() const { return sides_[Color::white].wall | sides_[Color::black].wall; }
  /// What this side's part of the wall attacks for ever.
  [[nodiscard]] Squares guarded_by(Color color) const { return sides_[color].guarded; }
  /// The squares that this side's king could step to, were it not that the step gives stalemate.
  [[nodiscard]] Squares stalemating_steps(Color color) const {
    return steps(PieceType::king, color, king(color)) - king(color);
  }

 private:
  /// What one side's pieces may do, taken together.
  struct Side {
    Squares wall;      ///< its part of the wall
    Squares guarded;   ///< what that part attacks
    Squares king;      ///< where its king may stand
    Squares targets;   ///< where a piece other than the king may stand
    Squares captures;  ///< where a piece may capture
    bool only_king_moves = true;
  };

  void summarise_sides();
  [[nodiscard]] Squares steps(PieceType type, Color color, const Squares& from) const;
  void widen(PieceMobility& mobility) const;
  void widen_pawn(PieceMobility& pawn) const;
  void widen_king(PieceMobility& king) const;
  [[nodiscard]] Squares barriers_on_file(Piece pawn) const;
  [[nodiscard]] bool stalemates(Color color, Coordinate target) const;

  std::vector<PieceMobility> pieces_;
  BySide<Side> sides_;
};

}  // namespace chess_spec::traces::detail
