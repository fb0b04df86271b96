#pragma once

// The types of VDM++ class BM.

#include <compare>
#include <functional>
#include <string>
#include <utility>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

/// BM`Move: the piece before and after, so that a promotion can change its type.
struct Move {
  const Piece from;
  const Piece to_;

  Move(Piece from, Piece to_);
  constexpr Move(detail::Stored /*checked*/, Piece from, Piece to_) : from{from}, to_{to_} {}
  CHESS_SPEC_RECORD(Move);
  friend auto operator<=>(const Move&, const Move&) = default;
};

/// BM`BoardState: a set of one or more pieces, each on a square of its own. It reads as a Set<Piece>.
class BoardState {
 public:
  using value_type = Piece;

  BoardState(const Set<Piece>& pieces);
  operator const Set<Piece>&() const { return pieces_; }

  [[nodiscard]] bool contains(Piece piece) const { return pieces_.contains(piece); }
  [[nodiscard]] auto begin() const { return pieces_.begin(); }
  [[nodiscard]] auto end() const { return pieces_.end(); }
  friend Set<Piece> operator-(const BoardState& state, const Set<Piece>& pieces) { return state.pieces_ - pieces; }
  friend Set<Piece> operator|(const BoardState& state, const Set<Piece>& pieces) { return state.pieces_ | pieces; }
  friend int card(const BoardState& state) { return card(state.pieces_); }
  friend bool operator==(const BoardState&, const BoardState&) = default;
  friend bool operator==(const BoardState& state, const Set<Piece>& pieces) { return state.pieces_ == pieces; }

 private:
  Set<Piece> pieces_;
};

/// BM`History: the newest move first. An ordinary castling is two entries, the rook's before the king's.
using History = Seq<Move>;

/// BM`Board
struct Board {
  const BoardState board_state;
  const History history;

  Board(const BoardState& board_state, History history) : board_state{board_state}, history{std::move(history)} {}
  CHESS_SPEC_RECORD(Board);
};

/// PM`Piece -> bool
using PiecePredicate = std::function<bool(Piece)>;

std::string to_vdm(const Move& mov);
std::string to_vdm(const BoardState& board_state);
std::string to_vdm(const Board& board);
std::string to_vdm(const PiecePredicate& pred);
detail::Term to_term(const Move& mov);
detail::Term to_term(const BoardState& board_state);
detail::Term to_term(const Board& board);
detail::Term to_term(const PiecePredicate& pred);

}  // namespace chess_spec

// This must follow the types, and come before any set of moves.
#include "chess_spec/spec/representation/move_numbering.hpp"  // IWYU pragma: export
