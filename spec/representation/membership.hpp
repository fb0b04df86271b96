#pragma once

// A predicate that a board recognises even inside a PiecePredicate, so that it need not try each of its pieces:
//
//     lambda p : Piece & p in set s     is_in(s)

#include <gsl/pointers>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/quantifiers.hpp"
#include "chess_spec/spec/vdm/set.hpp"

namespace chess_spec {
namespace detail {

struct IsIn {
  gsl::not_null<const Set<Piece>*> members;
  bool operator()(Piece piece) const { return members->contains(piece); }
};

/// The pieces for which `pred` may hold: all of them, unless it was made by is_in.
inline Set<Piece> worth_trying(const Set<Piece>& pieces, const PiecePredicate& pred) {
  const IsIn* const is_in = pred.target<IsIn>();
  return is_in == nullptr ? pieces : pieces & *is_in->members;
}

}  // namespace detail

/// The predicate only points to `members`, which must outlive it.
inline detail::IsIn is_in(const Set<Piece>& members) { return {&members}; }

inline bool exists1(const BoardState& pieces, const PiecePredicate& pred) {
  return exists1<Set<Piece>, PiecePredicate>(detail::worth_trying(pieces, pred), pred);
}

inline Piece iota(const BoardState& pieces, const PiecePredicate& pred) {
  return iota<Set<Piece>, const PiecePredicate&>(detail::worth_trying(pieces, pred), pred);
}

}  // namespace chess_spec
