#pragma once

// What SCREENED puts after the body of a test for check: a table of that body's answers about a king and one enemy.
//
// Other pieces can only stand in an attacker's way. So the body is asked about a full board only if some enemy there
// would give check alone. The property remembered-answers holds that against the body; an audit and an observer never
// use it.

#include <array>
#include <atomic>
#include <mutex>

#include "chess_spec/contracts/detail/remembered.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail {

template <class Body>
struct CheckScreen {
  template <class Board>
  CHESS_SPEC_ALWAYS_INLINE bool operator()(const Board& board, Color color) const {
    return not(contracts::detail::may_skip_calls() and filled and is_safe(board, color)) and afresh(board, color);
  }

  /// Without exactly one king the body has its say.
  CHESS_SPEC_ALWAYS_INLINE static bool is_safe(const Set<Piece>& pieces, Color color) {
    const auto& words = pieces.storage().words;
    const auto side = static_cast<unsigned>(color);
    const std::uint64_t king = words[2 * static_cast<unsigned>(PieceType::king) + side];
    if (king == 0 or (king & (king - 1)) != 0) return false;
    const auto& squares = threats[64 * side + static_cast<unsigned>(std::countr_zero(king))];
    std::uint64_t found = 0;
    for (unsigned type = 0; type < squares.size(); ++type) found |= squares[type] & words[2 * type + 1 - side];
    return found == 0;
  }

  template <class Board>
  [[nodiscard, gnu::noinline]] bool afresh(const Board& board, Color color) const {
    if (not filled and contracts::detail::may_skip_calls()) std::call_once(tried, [&] { fill<Board>(); });
    return ask(board, color);
  }

  template <class Board>
  [[nodiscard, gnu::noinline]] bool ask(const Board& board, Color color) const {
    return body(board, color);
  }

  /// A body that fails is left without a table. Answers that break no contract are right at every level below audit.
  template <class Board>
  void fill() const {
    const contracts::Checking checking{contracts::Level::all()};
    try {
      for (unsigned place = 0; place < threats.size(); ++place) {
        const Obstacle at = Numbering<Obstacle>::value(place);
        const Piece king{PieceType::king, at.square, at.color};
        for (unsigned number = 0; number < Numbering<Piece>::count; ++number) {
          const Piece enemy = Numbering<Piece>::value(number);
          if (enemy.color != king.color and enemy.square != king.square and ask(Board{Set{king, enemy}}, king.color))
            threats.at(place).at(static_cast<unsigned>(enemy.type)) |= std::uint64_t{1} << (number % 64);
        }
      }
    } catch (const contracts::Violation&) { return; }
    filled = true;
  }

  Body body;
  /// For each king and type of enemy, the squares that give check.
  inline static constinit std::array<std::array<std::uint64_t, Numbering<PieceType>::count>, 128> threats{};
  inline static constinit std::atomic<bool> filled = false;
  inline static constinit std::once_flag tried;
};

struct Screened {
  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE friend CheckScreen<Body> operator*(Body body, Screened /*word*/) {
    return {body};
  }
};

}  // namespace chess_spec::detail

/// DEFINE(f, board_state, color) { body } SCREENED;
#define SCREENED \
  *::chess_spec::detail::Screened {}
