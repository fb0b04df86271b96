#include "chess_spec/traces/winnability/detail/mobility.hpp"

#include <utility>
#include <vector>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The squares, and all that any number of steps leads to.
template <class Step>
Squares flooded(Squares squares, Step step) {
  for (Squares fresh = squares; not fresh.empty(); squares = squares | fresh) fresh = step(fresh) - squares;
  return squares;
}

}  // namespace

Reach::Reach(const Set<Piece>& pieces) {
  pieces_.reserve(32);
  for (const Piece piece : pieces) pieces_.push_back({piece, {piece.square}});
  for (bool grew = true; grew;) {
    sum_up();
    grew = false;
    for (Prospects& p : pieces_) {
      const Prospects before = p;
      const Piece piece = p.piece;
      if (piece.type == PieceType::king) {
        widen_king(p);
      } else if (piece.type == PieceType::pawn) {
        widen_pawn(p);
      } else {
        p.squares = flooded(p.squares, [&](const Squares& from) { return steps(piece.type, piece.color, from); });
      }
      p.moves = p.moves or p.anywhere() != Squares{piece.square};
      p.capturable = p.capturable or (piece.type != PieceType::king and
                                      meet(p.anywhere(), sides_[PM::opposite_color(piece.color)].captures));
      grew = grew or p != before;
    }
  }
}

void Reach::sum_up() {
  sides_ = {};
  for (const Prospects& p : pieces_) {
    Side& side = sides_[p.piece.color];
    if (not p.moves and not p.capturable) {
      side.wall = side.wall | p.squares;
      side.guarded = side.guarded | contact_attacks(p.piece);
    }
    if (p.moves and p.piece.type != PieceType::king) side.only_king_moves = false;
    Squares& stands = p.piece.type == PieceType::king ? side.king : side.targets;
    stands = stands | p.anywhere();
    const bool pawn = p.piece.type == PieceType::pawn;
    side.captures =
        side.captures | p.promoted | (pawn ? contact_attacks(p.piece.type, p.piece.color, p.squares) : p.squares);
  }
}

/// Single steps that the wall allows. A piece of the other side's wall may be captured, unless it is the king.
Squares Reach::steps(PieceType type, Color color, const Squares& from) const {
  const Side& other = sides_[PM::opposite_color(color)];
  const Squares open = contact_attacks(type, color, from) - sides_[color].wall - (other.wall & other.king);
  return type == PieceType::king ? open - other.guarded : open;
}

void Reach::widen_pawn(Prospects& pawn) const {
  const Color color = pawn.piece.color;
  const Squares home{pawn.piece.square};
  const auto advances = [&](const Squares& from) { return pawn_steps(color, from) - wall(); };
  const auto captures = [&](const Squares& from) {
    return steps(PieceType::pawn, color, from) & sides_[PM::opposite_color(color)].targets;
  };
  const Squares barriers = advances(home).empty() ? Squares{} : barriers_on_file(pawn.piece);
  const Squares on_file = flooded(home, [&](const Squares& from) { return advances(from) - barriers; });
  pawn.strayed =
      flooded(pawn.strayed | captures(on_file), [&](const Squares& from) { return advances(from) | captures(from); });
  pawn.squares = pawn.squares | on_file | pawn.strayed;
  pawn.promoted = flooded(pawn.promoted | (pawn.squares & last_rank(color)), [&](const Squares& from) {
    return steps(PieceType::queen, color, from) | steps(PieceType::knight, color, from);
  });
}

/// A king first leaves the wall, and walks in the next round, when it is known what that sets free.
void Reach::widen_king(Prospects& king) const {
  const Color color = king.piece.color;
  if (not std::exchange(king.moves, king.moves or not steps(PieceType::king, color, king.squares).empty())) return;
  // Castling crosses a square without ending the move there, and may give check with the rook.
  const auto is_partner = [&](const Prospects& p) {
    return p.piece.type == PieceType::rook and p.piece.color == color;
  };
  const bool may_castle = Laws::at_home(king.piece) and exists(pieces_, is_partner);
  const bool may_stalemate = sides_[PM::opposite_color(color)].only_king_moves and not may_castle;
  king.squares = flooded(king.squares, [&](const Squares& from) {
    const Squares targets = steps(PieceType::king, color, from) - king.squares;
    return may_stalemate ? filter(targets, [&](Coordinate c) { return not stalemates(color, c); }) : targets;
  });
}

/// Whether a step of this side's king to `target` surely leaves the other king, wherever it is, with no move and not
/// in check. For a discovered check the king must come from a line between that king and a slider.
bool Reach::stalemates(Color color, Coordinate target) const {
  const Color other = PM::opposite_color(color);
  const Squares beside = contact_attacks({PieceType::king, target, color});
  const Squares covered = beside | Squares{target};
  return forall(king(other) - covered, [&](Coordinate post) {
    const auto uncovered = [&](PieceType type, const Squares& squares) {
      return is_slider(type) and meet(attacks_among({type, post, color}, wall()), squares & beside);
    };
    const auto may_be_uncovered = [&](const Prospects& p) {
      return p.piece.color == color and (uncovered(p.piece.type, p.squares) or uncovered(PieceType::queen, p.promoted));
    };
    return (steps(PieceType::king, other, {post}) - covered).empty() and not exists(pieces_, may_be_uncovered);
  });
}

/// A pawn cannot pass another that stays on its file for ever, and so never gets as far as that one's farthest square.
Squares Reach::barriers_on_file(Piece pawn) const {
  const int ahead = PM::get_pawn_direction(pawn);
  Squares barriers;
  for (const Prospects& p : pieces_) {
    if (p.piece.type != PieceType::pawn or p.piece.square.x != pawn.square.x) continue;
    if ((p.piece.square.y - pawn.square.y) * ahead <= 0) continue;
    if (p.capturable or not p.strayed.empty() or not p.promoted.empty()) continue;
    const auto is_farthest = [&](Coordinate c) { return not meet(pawn_steps(pawn.color, {c}), p.squares); };
    barriers = barriers | filter(p.squares, is_farthest);
  }
  return barriers;
}

}  // namespace chess_spec::traces::detail
