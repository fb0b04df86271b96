#include "chess_spec/traces/winnability/detail/mobility.hpp"

#include <cstddef>
#include <vector>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The squares, and all that any number of steps leads to. `step` maps a set of squares to those one step on.
template <class Step>
Squares closure(Squares squares, Step step) {
  Squares fresh = squares;
  while (not fresh.empty()) {
    fresh = step(fresh) - squares;
    squares = squares | fresh;
  }
  return squares;
}

}  // namespace

Mobility::Mobility(const Set<Piece>& pieces) {
  constexpr std::size_t pieces_in_a_full_set = 32;
  pieces_.reserve(pieces_in_a_full_set);
  for (const Piece piece : pieces) pieces_.push_back({.piece = piece, .squares = {piece.square}});
  for (bool grew = true; grew;) {
    summarise_sides();
    grew = false;
    for (PieceMobility& p : pieces_) {
      const PieceMobility before = p;
      widen(p);
      grew = grew or p != before;
    }
  }
}

/// Works `sides_` out anew from what is known of each piece.
void Mobility::summarise_sides() {
  sides_ = {};
  for (const PieceMobility& p : pieces_) {
    Side& side = sides_[p.piece.color];
    if (not p.may_move and not p.may_be_captured) {
      side.wall = side.wall | p.squares;
      side.guarded = side.guarded | contact_attacks(p.piece);
    }
    if (p.piece.type == PieceType::king) {
      side.king = side.king | p.anywhere();
    } else {
      side.targets = side.targets | p.anywhere();
      if (p.may_move) side.only_king_moves = false;
    }
    const bool is_pawn = p.piece.type == PieceType::pawn;
    side.captures =
        side.captures | p.promoted | (is_pawn ? contact_attacks(p.piece.type, p.piece.color, p.squares) : p.squares);
  }
}

/// Adds all that the piece may do, if the other pieces are as `sides_` has them.
void Mobility::widen(PieceMobility& mobility) const {
  const Piece piece = mobility.piece;
  if (piece.type == PieceType::king) {
    widen_king(mobility);
  } else if (piece.type == PieceType::pawn) {
    widen_pawn(mobility);
  } else {
    mobility.squares =
        closure(mobility.squares, [&](const Squares& from) { return steps(piece.type, piece.color, from); });
  }
  if (mobility.anywhere() != Squares{piece.square}) mobility.may_move = true;
  if (piece.type != PieceType::king and overlap(mobility.anywhere(), sides_[PM::opposite_color(piece.color)].captures))
    mobility.may_be_captured = true;
}

/// Where such a piece gets by one step that the wall allows.
/// A piece of the other side's wall may be captured, unless it is the king.
Squares Mobility::steps(PieceType type, Color color, const Squares& from) const {
  const Side& other = sides_[PM::opposite_color(color)];
  const Squares open = contact_attacks(type, color, from) - sides_[color].wall - (other.wall & other.king);
  return type == PieceType::king ? open - other.guarded : open;
}

void Mobility::widen_pawn(PieceMobility& pawn) const {
  const Color color = pawn.piece.color;
  const Squares start{pawn.piece.square};
  const auto advances = [&](const Squares& from) { return pawn_steps(color, from) - wall(); };
  const auto captures = [&](const Squares& from) {
    return steps(PieceType::pawn, color, from) & sides_[PM::opposite_color(color)].targets;
  };
  const Squares barriers = advances(start).empty() ? Squares{} : barriers_on_file(pawn.piece);
  const Squares on_file = closure(start, [&](const Squares& from) { return advances(from) - barriers; });
  pawn.after_capture = closure(pawn.after_capture | captures(on_file),
                               [&](const Squares& from) { return advances(from) | captures(from); });
  pawn.squares = pawn.squares | on_file | pawn.after_capture;
  pawn.promoted = closure(pawn.promoted | (pawn.squares & last_rank(color)), [&](const Squares& from) {
    return steps(PieceType::queen, color, from) | steps(PieceType::knight, color, from);
  });
}

/// In one round a king only ceases to be part of the wall. It walks from the next round on, when it is known which
/// pieces that sets free.
void Mobility::widen_king(PieceMobility& king) const {
  const Color color = king.piece.color;
  if (not king.may_move) {
    king.may_move = not steps(PieceType::king, color, king.squares).empty();
    return;
  }
  // Castling crosses a square without ending the move there, and may give check with the rook.
  const auto is_own_rook = [&](const PieceMobility& p) {
    return p.piece.type == PieceType::rook and p.piece.color == color;
  };
  const bool may_castle = Laws::at_home(king.piece) and exists(pieces_, is_own_rook);
  const bool may_stalemate = sides_[PM::opposite_color(color)].only_king_moves and not may_castle;
  king.squares = closure(king.squares, [&](const Squares& from) {
    const Squares targets = steps(PieceType::king, color, from) - king.squares;
    return may_stalemate ? filter(targets, [&](Coordinate c) { return not stalemates(color, c); }) : targets;
  });
}

/// Whether a step of this side's king to `target` surely leaves the other king, wherever it is, with no move and not
/// in check. The step could give check only by uncovering a slider, for which the king must come from a square between
/// the slider and the other king.
bool Mobility::stalemates(Color color, Coordinate target) const {
  const Color other = PM::opposite_color(color);
  const Squares beside = contact_attacks({PieceType::king, target, color});
  const Squares covered = beside | Squares{target};
  return forall(king(other) - covered, [&](Coordinate other_king) {
    const auto sees_other_king = [&](PieceType type, const Squares& squares) {
      return is_slider(type) and overlap(attacks_among({type, other_king, color}, wall()), squares & beside);
    };
    const auto may_be_uncovered = [&](const PieceMobility& p) {
      return p.piece.color == color and
             (sees_other_king(p.piece.type, p.squares) or sees_other_king(PieceType::queen, p.promoted));
    };
    return (steps(PieceType::king, other, {other_king}) - covered).empty() and not exists(pieces_, may_be_uncovered);
  });
}

/// The squares at which the pawn's way along its file ends. A pawn cannot pass another that stays on that file for
/// ever, so it never gets to the farthest square that the other may stand on.
Squares Mobility::barriers_on_file(Piece pawn) const {
  const int ahead = PM::get_pawn_direction(pawn);
  Squares barriers;
  for (const PieceMobility& p : pieces_) {
    if (p.piece.type != PieceType::pawn or p.piece.square.x != pawn.square.x) continue;
    const bool stands_ahead = (p.piece.square.y - pawn.square.y) * ahead > 0;
    const bool may_leave_file = p.may_be_captured or not p.after_capture.empty() or not p.promoted.empty();
    if (not stands_ahead or may_leave_file) continue;
    const auto is_farthest = [&](Coordinate c) { return not overlap(pawn_steps(pawn.color, {c}), p.squares); };
    barriers = barriers | filter(p.squares, is_farthest);
  }
  return barriers;
}

}  // namespace chess_spec::traces::detail
