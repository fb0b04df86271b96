#pragma once

// The legal moves. They are found for all the pieces at once, as one word of targets for each direction and each leap.
// A target there is one move, since it is made by the nearest piece behind it.

#include <array>
#include <cstddef>
#include <type_traits>

#include "attacks.hpp"
#include "geometry.hpp"
#include "position.hpp"
#include "word.hpp"

namespace chess_spec::fast {
namespace detail {

inline constexpr std::array promotion_types{Type::queen, Type::rook, Type::bishop, Type::knight};

/// The targets of the legal moves. Entry i is for directions[i], or for leaps[i].
template <class Word>
struct Targets {
  std::array<Word, 8> along = {};
  std::array<Word, 8> promoting = {};  ///< these are not in `along`
  std::array<Word, 8> leaping = {};
};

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
    return in_check(tried) ? 0 : bit(to);
  });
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
  if (in_check(tried)) return {};
  return bit(position.variant == Variant::chess960 ? castling.rook : castling.king_to());
}

template <class Word>
Word castling_targets(const BasicPosition<Word>& position, const Word& attacked) {
  return union_over(position.ours(Type::rook) & position.castling_rooks, [&](Square rook) {
    return union_over(position.ours(Type::king) & whole_rank(rank_of(rook)),
                      [&](Square king) { return castling_target(position, attacked, {king, rook}); });
  });
}

template <class Word>
[[gnu::flatten]] Targets<Word> legal_targets(const BasicPosition<Word>& position) {
  constexpr Bits last_ranks = whole_rank(0) | whole_rank(7);
  const Threats<Word> threats = threats_in(position);
  const Word ours = position.ours();
  const Word king = position.ours(Type::king);
  const Word empty = ~position.occupied();
  const Word allowed = ~ours & ~threats.no_answer;
  const Word unpinned = ~(threats.pinned[0] | threats.pinned[1] | threats.pinned[2] | threats.pinned[3]);
  const Word castlings = castling_targets(position, threats.attacked);
  Targets<Word> targets;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < directions.size(); ++i) {
    const Step step = directions[i];
    const Word free = unpinned | threats.pinned[i % 4];
    Word along = (slid(free & sliders(position, position.turn, step), step, empty) & allowed) |
                 (stepped(king, step) & ~ours & ~threats.attacked);
    if (step.ranks == 0) along = along | (slid(king, step, empty) & castlings);
    if (step.ranks == ahead(position.turn)) {
      const Word by_pawns = pawn_targets(position, free & position.ours(Type::pawn), step) & allowed;
      targets.promoting[i] = by_pawns & last_ranks;
      along = along | (by_pawns & ~last_ranks);
      if (step.is_diagonal()) along = along | en_passant_target(position, step);
    }
    targets.along[i] = along;
    targets.leaping[i] = stepped(unpinned & position.ours(Type::knight), leaps[i]) & allowed;
  }
  return targets;
}

}  // namespace detail

/// Calls `visit` once with each legal move that goes onto one of these squares.
template <class Word>
void for_each_move(const BasicPosition<Word>& position, const auto& visit,
                   const std::type_identity_t<Word>& onto = all_squares) {
  using namespace detail;
  const Targets<Word> targets = legal_targets(position);
  const Word occupied = position.occupied();
  for (std::size_t i = 0; i < directions.size(); ++i) {
    for_each_square(targets.along[i] & onto, [&](Square to) {
      const Word behind = slid(Word{bit(to)}, directions[i].back(), ~occupied);
      for_each_square(behind & occupied, [&](Square from) { visit(Move{from, to}); });
    });
    for_each_square(targets.promoting[i] & onto, [&](Square to) {
      for (const Type type : promotion_types) visit(Move{to - directions[i].offset(), to, type});
    });
    for_each_square(targets.leaping[i] & onto, [&](Square to) { visit(Move{to - leaps[i].offset(), to}); });
  }
}

/// How many legal moves there are. It is much quicker than listing them.
template <class Word>
[[gnu::flatten]] auto count_moves(const BasicPosition<Word>& position) {
  using namespace detail;
  const Targets<Word> targets = legal_targets(position);
  auto moves = count(Word{});
#pragma GCC unroll 8
  for (std::size_t i = 0; i < directions.size(); ++i)
    moves += count(targets.along[i]) + promotion_types.size() * count(targets.promoting[i]) + count(targets.leaping[i]);
  return moves;
}

}  // namespace chess_spec::fast
