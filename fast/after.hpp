#pragma once

// The position after a move.

#include <cstdlib>

#include "geometry.hpp"
#include "position.hpp"
#include "word.hpp"

namespace chess_spec::fast {
namespace detail {

/// Where the two pieces of a castling stand, and where they go (FIDE 3.8.2, II.3.2.6).
struct Castling {
  Square king;
  Square rook;

  [[nodiscard]] constexpr Square king_to() const { return square_at(rook < king ? 2 : 6, rank_of(king)); }
  [[nodiscard]] constexpr Square rook_to() const { return square_at(rook < king ? 3 : 5, rank_of(king)); }
};

template <class Word>
void castle(BasicPosition<Word>& position, Castling castling) {
  position.clear(position.turn, bit(castling.king) | bit(castling.rook));
  position.put(position.turn, Type::king, bit(castling.king_to()));
  position.put(position.turn, Type::rook, bit(castling.rook_to()));
}

/// Moves the pieces for any move but a castling.
template <class Word>
void move_piece(BasicPosition<Word>& position, Move move, Type type) {
  const bool takes_en_passant = type == Type::pawn and any(position.en_passant & bit(move.to));
  const Square captured = takes_en_passant ? square_at(file_of(move.to), rank_of(move.from)) : move.to;
  position.clear(opponent(position.turn), bit(captured));
  position.clear(position.turn, bit(move.from));
  position.put(position.turn, move.promotion.value_or(type), bit(move.to));
}

}  // namespace detail

/// The position after a legal move.
template <class Word>
[[gnu::flatten]] BasicPosition<Word> after(const BasicPosition<Word>& position, Move move) {
  const Type type = type_on(position, move.from);
  const int distance = std::abs(move.to - move.from);
  BasicPosition<Word> next = position;
  if (type == Type::king and any(position.ours(Type::rook) & bit(move.to)))
    detail::castle(next, {move.from, move.to});
  else if (type == Type::king and distance == 2)
    detail::castle(next, {move.from, square_at(move.to < move.from ? 0 : 7, rank_of(move.from))});
  else
    detail::move_piece(next, move, type);

  // A rook loses its right when it moves or is taken, and when its king does (FIDE 3.8.2.1).
  Word lost = bit(move.from) | bit(move.to);
  if (type == Type::king) lost |= position.ours();
  if (any(position.theirs(Type::king) & bit(move.to))) lost |= position.theirs();
  next.castling_rooks = position.castling_rooks & ~lost;
  next.en_passant = type == Type::pawn and distance == 16 ? bit((move.from + move.to) / 2) : 0;
  next.turn = opponent(position.turn);
  return next;
}

}  // namespace chess_spec::fast
