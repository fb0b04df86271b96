#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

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

}  // namespace chess_spec::traces::detail
