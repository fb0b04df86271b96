#pragma once

// What the opponent's pieces attack, and so what they forbid the player to move (FIDE 3.9).

#include <array>
#include <cstddef>

#include "geometry.hpp"
#include "position.hpp"
#include "word.hpp"

namespace chess_spec::fast::detail {

/// Which way the side's pawns go, in ranks.
constexpr int ahead(Color color) { return color == Color::white ? 1 : -1; }

/// The side's pieces that slide in this direction.
template <class Word>
Word sliders(const BasicPosition<Word>& position, Color color, Step step) {
  return position.of(color, Type::queen) | position.of(color, step.is_diagonal() ? Type::bishop : Type::rook);
}

template <class Word>
Word stepped_any_way(const Word& squares, const std::array<Step, 8>& steps) {
  Word reached = {};
#pragma GCC unroll 8
  for (const Step step : steps) reached |= stepped(squares, step);
  return reached;
}

template <class Word>
Word pawn_attacks(const Word& pawns, Color color) {
  const Word beside = stepped(pawns, {-1, 0}) | stepped(pawns, {1, 0});
  return stepped(beside, {0, ahead(color)});
}

/// The pawns, knights and king that attack the king of the player to move. Nothing can be put in their way.
template <class Word>
Word close_checkers(const BasicPosition<Word>& position) {
  const Word king = position.ours(Type::king);
  return (pawn_attacks(king, position.turn) & position.theirs(Type::pawn)) |
         (stepped_any_way(king, leaps) & position.theirs(Type::knight)) |
         (stepped_any_way(king, directions) & position.theirs(Type::king));
}

/// The pieces that attack the king of the player to move.
template <class Word>
Word checkers(const BasicPosition<Word>& position) {
  const Word empty = ~position.occupied();
  Word found = close_checkers(position);
#pragma GCC unroll 8
  for (const Step step : directions)
    found |= slid(position.ours(Type::king), step, empty) & sliders(position, opponent(position.turn), step);
  return found;
}

/// What the player to move must heed, so that the king is not in check afterwards.
template <class Word>
struct Threats {
  Word attacked = {};               ///< the king may not go there. It shields no square, since it will have left
  Word no_answer = {};              ///< another piece that goes there leaves some check unanswered
  std::array<Word, 4> pinned = {};  ///< the pieces that must stay on the line of directions[i]

  [[nodiscard]] Word unpinned() const { return ~(pinned[0] | pinned[1] | pinned[2] | pinned[3]); }
  /// The pieces that no pin keeps from going in directions[i].
  [[nodiscard]] Word free_along(std::size_t i) const { return unpinned() | pinned[i % 4]; }
};

template <class Word>
[[gnu::flatten]] Threats<Word> threats_in(const BasicPosition<Word>& position) {
  const Color enemy = opponent(position.turn);
  const Word king = position.ours(Type::king);
  const Word empty = ~position.occupied();
  Threats<Word> threats;
  threats.attacked = pawn_attacks(position.theirs(Type::pawn), enemy) |
                     stepped_any_way(position.theirs(Type::knight), leaps) |
                     stepped_any_way(position.theirs(Type::king), directions);
  threats.no_answer = union_over(close_checkers(position), [](Square checker) { return ~bit(checker); });
#pragma GCC unroll 8
  for (std::size_t i = 0; i < directions.size(); ++i) {
    // The king looks along a line, and the opponent's sliders look back. A piece that both see is pinned.
    const Word enemies = sliders(position, enemy, directions[i]);
    const Word from_king = slid(king, directions[i], empty);
    const Word from_enemies = slid(enemies, directions[i].back(), empty | king);
    threats.attacked |= from_enemies;
    threats.no_answer |= union_over(from_king & enemies, [&](Square) { return ~from_king; });
    threats.pinned[i % 4] |= from_king & from_enemies;
  }
  return threats;
}

}  // namespace chess_spec::fast::detail
