#pragma once

// The legal moves of a position.

#include <array>
#include <cstddef>
#include <optional>

#include "geometry.hpp"
#include "position.hpp"
#include "targets.hpp"
#include "threats.hpp"
#include "word.hpp"

namespace chess_spec::fast {

/// Works out the checks and pins of a position once, and answers from them.
template <class Word = Bits>
class LegalMoves {
 public:
  explicit LegalMoves(const BasicPosition<Word>& position)
      : position_{position}, threats_{detail::threats_in(position)} {}

  [[nodiscard]] const BasicPosition<Word>& position() const { return position_; }

  /// Whether the player to move is in check.
  [[nodiscard]] bool in_check() const { return any(threats_.no_answer); }

  /// Calls `visit` once with each move. The other two arguments choose those of one type of piece, onto some squares.
  void for_each(const auto& visit, std::optional<Type> type = {}, const Word& onto = all_squares) const {
    using namespace detail;
    const Targets<Word> targets = targets_of(type);
    const Word occupied = position_.occupied();
#pragma GCC unroll 8
    for (std::size_t i = 0; i < directions.size(); ++i) {
      for_each_square(targets.along[i] & onto, [&](Square to) {
        const Word behind = slid(Word{bit(to)}, directions[i].back(), ~occupied);
        for_each_square(behind & occupied, [&](Square from) { visit(Move{from, to}); });
      });
      for_each_square(targets.promoting[i] & onto, [&](Square to) {
        for (const Type promotion : promotions) visit(Move{to - directions[i].offset(), to, promotion});
      });
      for_each_square(targets.leaping[i] & onto, [&](Square to) { visit(Move{to - leaps[i].offset(), to}); });
    }
  }

  /// How many moves there are. It is much quicker than visiting them.
  [[nodiscard, gnu::flatten]] auto size() const {
    const detail::Targets<Word> targets = targets_of({});
    auto moves = count(Word{});
#pragma GCC unroll 8
    for (std::size_t i = 0; i < targets.along.size(); ++i)
      moves += count(targets.along[i]) + promotions.size() * count(targets.promoting[i]) + count(targets.leaping[i]);
    return moves;
  }

 private:
  static constexpr std::array promotions{Type::queen, Type::rook, Type::bishop, Type::knight};

  /// Those of all the pieces, or of one type only.
  [[nodiscard, gnu::flatten]] detail::Targets<Word> targets_of(std::optional<Type> only) const {
    using enum Type;
    const auto wants = [&](Type type) { return only.value_or(type) == type; };
    const auto wanted = [&](Type type) { return wants(type) ? position_.ours(type) : Word{}; };
    detail::Targets<Word> targets;
    if (wants(bishop) or wants(rook) or wants(queen))
      add_slides(position_, threats_, wanted(rook) | wanted(queen), wanted(bishop) | wanted(queen), targets);
    if (wants(knight)) add_knights(position_, threats_, targets);
    if (wants(pawn)) add_pawns(position_, threats_, targets);
    if (wants(king)) add_king(position_, threats_, targets);
    return targets;
  }

  BasicPosition<Word> position_;
  detail::Threats<Word> threats_;
};

}  // namespace chess_spec::fast
