#pragma once

// The form in which a search stores the positions that it has seen.

#include <array>
#include <cstddef>
#include <cstdint>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

/// All of a game that its future moves depend on (FIDE 9.2.3), in few bytes. It is no hash: unequal positions differ.
class CompactPosition {
 public:
  CompactPosition(Variant variant, const Game& game)
      : CompactPosition{variant, game, /*may_have_castling_rights=*/true} {}
  /// The position of a game that is one move on from this one. It spares the search for castling rights if none is
  /// left.
  [[nodiscard]] CompactPosition next(Variant variant, const Game& game) const {
    return {variant, game, has_castling_rights()};
  }

  /// A game with this position. It has the shortest history that will do, and its clocks are at zero.
  [[nodiscard]] Game game() const;
  [[nodiscard]] bool allows_en_passant() const;
  [[nodiscard]] bool has_castling_rights() const;
  [[nodiscard]] std::size_t hash() const;
  friend bool operator==(const CompactPosition&, const CompactPosition&) = default;

 private:
  CompactPosition(Variant variant, const Game& game, bool may_have_castling_rights);

  /// Each square has a code of four bits: 0 if it is empty, or else 1 + the kind of its piece, where a kind is a type
  /// with a colour. Plane n holds bit n of all 64 codes.
  std::array<std::uint64_t, 4> planes_{};
  Squares rights_;  ///< the squares of the rooks that may castle, and the target of a capture en passant
  Color turn_;
};

}  // namespace chess_spec::traces::detail
