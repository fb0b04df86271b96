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

}  // namespace chess_spec::traces::detail
