#pragma once

// The two rule sets, and the corrections by which they differ.

#include <array>
#include <cstdint>

namespace chess_spec {

/// The defects of the published model. errata.cpp describes each.
enum class Correction : std::uint8_t {
  pawn_jump,
  en_passant_check,
  en_passant_own_pawn,
  castling_attacks,
  castling_home_squares,
  last_move_lost,
  draw_rules,
  san_reading,
  movetext_splitting,
  san_writing,
};

/// Which edition of the model a module follows.
class Rules {
 public:
  /// As published, defects included.
  static constexpr Rules original() { return {/*corrections=*/0, /*adds_contracts=*/false}; }
  /// Every correction, and the contracts that the original lacks.
  static constexpr Rules fide() { return {/*corrections=*/~0U, /*adds_contracts=*/true}; }

  [[nodiscard]] constexpr Rules with(Correction c) const { return {corrections_ | bit(c), adds_contracts_}; }
  [[nodiscard]] constexpr Rules without(Correction c) const { return {corrections_ & ~bit(c), adds_contracts_}; }

  [[nodiscard]] constexpr bool corrects(Correction c) const { return (corrections_ & bit(c)) != 0; }
  [[nodiscard]] constexpr bool adds_contracts() const { return adds_contracts_; }
  /// For an added contract that holds only thanks to `c`, and so goes when `c` does.
  [[nodiscard]] constexpr bool adds_contract_of(Correction c) const { return adds_contracts_ and corrects(c); }

  friend constexpr bool operator==(Rules, Rules) = default;
  /// The rules in a remembered answer's key.
  friend constexpr std::array<std::uint64_t, 1> fingerprint(Rules rules) {
    return {2 * std::uint64_t{rules.corrections_} + (rules.adds_contracts_ ? 1 : 0)};
  }

 private:
  constexpr Rules(unsigned corrections, bool adds_contracts)
      : corrections_{corrections}, adds_contracts_{adds_contracts} {}
  static constexpr unsigned bit(Correction c) { return 1U << static_cast<unsigned>(c); }

  unsigned corrections_;  ///< a bit for each Correction
  bool adds_contracts_;
};

}  // namespace chess_spec
