#pragma once

// Where each kind of piece may go. All the pieces move at once, which gives one word of targets for each direction and
// each leap. A target there stands for one move: that of the nearest piece behind it.

#include <array>
#include <cstddef>

#include "after.hpp"
#include "geometry.hpp"
#include "position.hpp"
#include "threats.hpp"
#include "word.hpp"

namespace chess_spec::fast::detail {

/// Entry i is for directions[i], or for leaps[i].
template <class Word>
struct Targets {
  std::array<Word, 8> along = {};
  std::array<Word, 8> promoting = {};  ///< these are not in `along`
  std::array<Word, 8> leaping = {};
};

/// Where a piece other than the king may end its move (FIDE 3.1, 3.9.2).
template <class Word>
Word open_squares(const BasicPosition<Word>& position, const Threats<Word>& threats) {
  return ~position.ours() & ~threats.no_answer;
}

/// FIDE 3.2 to 3.5. The two words have the pieces that go along ranks and files, and along diagonals.
template <class Word>
void add_slides(const BasicPosition<Word>& position, const Threats<Word>& threats, const Word& straight,
                const Word& diagonal, Targets<Word>& targets) {
  const Word empty = ~position.occupied();
  const Word open = open_squares(position, threats);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < directions.size(); ++i) {
    const Word pieces = (directions[i].is_diagonal() ? diagonal : straight) & threats.free_along(i);
    targets.along[i] |= slid(pieces, directions[i], empty) & open;
  }
}

/// FIDE 3.6
template <class Word>
void add_knights(const BasicPosition<Word>& position, const Threats<Word>& threats, Targets<Word>& targets) {
  const Word knights = position.ours(Type::knight) & threats.unpinned();
  const Word open = open_squares(position, threats);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < leaps.size(); ++i) targets.leaping[i] = stepped(knights, leaps[i]) & open;
}

/// Where these pawns go in one direction, if no check has to be answered (FIDE 3.7.1 to 3.7.3).
template <class Word>
Word pawn_targets(const BasicPosition<Word>& position, const Word& pawns, Step step) {
  if (step.is_diagonal()) return stepped(pawns, step) & position.theirs();
  const Word single = stepped(pawns, step) & ~position.occupied();
  const Bits third_rank = whole_rank(step.ranks > 0 ? 2 : 5);
  return single | (stepped(single & third_rank, step) & ~position.occupied());
}

/// The target of a legal capture en passant in this direction (FIDE 3.7.3.1).
template <class Word>
Word en_passant_target(const BasicPosition<Word>& position, Step step) {
  return union_over(stepped(position.ours(Type::pawn), step) & position.en_passant, [&](Square to) {
    // Two pieces leave their squares, so the move is made to see whether it uncovers a check.
    BasicPosition<Word> tried = position;
    move_piece(tried, {to - step.offset(), to}, Type::pawn);
    return any(checkers(tried)) ? 0 : bit(to);
  });
}

/// FIDE 3.7
template <class Word>
void add_pawns(const BasicPosition<Word>& position, const Threats<Word>& threats, Targets<Word>& targets) {
  constexpr Bits last_ranks = whole_rank(0) | whole_rank(7);
  const Word open = open_squares(position, threats);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < directions.size(); ++i) {
    const Step step = directions[i];
    if (step.ranks != ahead(position.turn)) continue;
    const Word reached = pawn_targets(position, position.ours(Type::pawn) & threats.free_along(i), step) & open;
    targets.promoting[i] = reached & last_ranks;
    targets.along[i] |= reached & ~last_ranks;
    if (step.is_diagonal()) targets.along[i] |= en_passant_target(position, step);
  }
}

/// The target of this castling, if nothing hinders it (FIDE 3.8.2.2, II.3.2.7).
template <class Word>
Word castling_target(const BasicPosition<Word>& position, const Word& attacked, Castling castling) {
  const Bits kings_path = span(castling.king, castling.king_to());
  const Bits paths = (kings_path | span(castling.rook, castling.rook_to())) & ~bit(castling.king) & ~bit(castling.rook);
  if (any((position.occupied() & paths) | (attacked & kings_path))) return {};
  // In Chess960 the rook may have shielded the king's last square.
  BasicPosition<Word> tried = position;
  castle(tried, castling);
  if (any(checkers(tried))) return {};
  return bit(position.variant == Variant::chess960 ? castling.rook : castling.king_to());
}

template <class Word>
Word castling_targets(const BasicPosition<Word>& position, const Word& attacked) {
  return union_over(position.ours(Type::rook) & position.castling_rooks, [&](Square rook) {
    return union_over(position.ours(Type::king) & whole_rank(rank_of(rook)), [&](Square king) {
      return castling_target(position, attacked, {king, rook});
    });
  });
}

/// FIDE 3.8
template <class Word>
void add_king(const BasicPosition<Word>& position, const Threats<Word>& threats, Targets<Word>& targets) {
  const Word king = position.ours(Type::king);
  const Word safe = ~position.ours() & ~threats.attacked;
  const Word castlings = castling_targets(position, threats.attacked);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < directions.size(); ++i) {
    targets.along[i] |= stepped(king, directions[i]) & safe;
    if (directions[i].ranks == 0) targets.along[i] |= slid(king, directions[i], ~position.occupied()) & castlings;
  }
}

}  // namespace chess_spec::fast::detail
