#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::traces::detail {

/// All of a game that its future moves depend on (FIDE 9.2.3), in few bytes. It is no hash: unequal positions differ.
class Position {
 public:
  explicit Position(const Game& game) : Position{game, true} {}
  /// Of a game that is one move on from this position.
  [[nodiscard]] Position next(const Game& game) const { return {game, not rights_.empty()}; }

  /// With the shortest history, and the clocks at zero.
  [[nodiscard]] Game game() const;
  [[nodiscard]] bool allows_en_passant() const;
  [[nodiscard]] std::size_t hash() const;
  friend bool operator==(const Position&, const Position&) = default;

 private:
  Position(const Game& game, bool may_have_castling_rights);

  std::array<std::uint64_t, 4> planes_{};  ///< a bit of each square's number: 0 if empty, else its piece's kind + 1
  Squares rights_;                         ///< the rooks that may castle, and the target of a capture en passant
  Color turn_;
};

/// Says where a search spends its time. It can make the answer undetermined, but never wrong.
class Guide {
 public:
  virtual ~Guide() = default;
  /// Of a new position, given the plies that led to it: the lowest is searched first. Nil gives the search up.
  virtual std::optional<int> rank(const Game& game, int plies) = 0;
  [[nodiscard]] virtual bool suspects_wall(const Set<Piece>& pieces) const = 0;
};

/// Visits every position that legal moves lead to, until one is the winner's mate or `limit` have been seen. A line
/// ends where material or a wall rules the mate out. Call it with contracts off.
Winnability search(const Game& start, Color winner, std::uint64_t limit, Guide& guide);

/// Steers a search in which both sides work towards the winner's mate.
class HelpmateGuide : public Guide {
 public:
  explicit HelpmateGuide(Color winner) : winner_{winner} {}

  std::optional<int> rank(const Game& game, int plies) override;
  [[nodiscard]] bool suspects_wall(const Set<Piece>& pieces) const override;

 private:
  Color winner_;
  std::vector<Set<Piece>> tried_;  ///< for each estimate, the pieces of the positions that had it
};

}  // namespace chess_spec::traces::detail
