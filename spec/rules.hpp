#pragma once

// The rule sets, and the corrections and the variant by which they differ.

#include <array>
#include <cstdint>

#include "chess_spec/spec/variant.hpp"  // IWYU pragma: export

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

/// Which edition of the model a module follows, and which kind of chess it plays.
class Rules {
 public:
  /// As published, defects included.
  static constexpr Rules original() { return {/*corrections=*/0, /*adds_contracts=*/false, Variant::standard}; }
  /// Every correction, and the contracts that the original lacks.
  static constexpr Rules fide() { return {/*corrections=*/~0U, /*adds_contracts=*/true, Variant::standard}; }
  /// fide, with the castling of Guidelines II.
  static constexpr Rules chess960() { return fide().in(Variant::chess960); }

  [[nodiscard]] constexpr Rules with(Correction c) const { return {corrections_ | bit(c), adds_contracts_, variant_}; }
  [[nodiscard]] constexpr Rules without(Correction c) const {
    return {corrections_ & ~bit(c), adds_contracts_, variant_};
  }
  /// The same edition in a variant, which it should allow().
  [[nodiscard]] constexpr Rules in(Variant variant) const { return {corrections_, adds_contracts_, variant}; }

  [[nodiscard]] constexpr bool corrects(Correction c) const { return (corrections_ & bit(c)) != 0; }
  [[nodiscard]] constexpr bool adds_contracts() const { return adds_contracts_; }
  /// For an added contract that holds only thanks to `c`, and so goes when `c` does.
  [[nodiscard]] constexpr bool adds_contract_of(Correction c) const { return adds_contracts_ and corrects(c); }

  [[nodiscard]] constexpr Variant variant() const { return variant_; }
  [[nodiscard]] constexpr bool plays_chess960() const { return variant_ == Variant::chess960; }
  /// Chess960 was never published, so it does not go with the published castling, reader or writer.
  [[nodiscard]] constexpr bool allows(Variant variant) const {
    using enum Correction;
    return variant == Variant::standard or
           (adds_contracts_ and corrects(castling_attacks) and corrects(castling_home_squares) and
            corrects(san_reading) and corrects(san_writing));
  }

  friend constexpr bool operator==(Rules, Rules) = default;
  /// The rules in a remembered answer's key.
  friend constexpr std::array<std::uint64_t, 1> fingerprint(Rules rules) {
    return {4 * std::uint64_t{rules.corrections_} + (rules.plays_chess960() ? 2 : 0) + (rules.adds_contracts_ ? 1 : 0)};
  }

 private:
  constexpr Rules(unsigned corrections, bool adds_contracts, Variant variant)
      : corrections_{corrections}, adds_contracts_{adds_contracts}, variant_{variant} {}
  static constexpr unsigned bit(Correction c) { return 1U << static_cast<unsigned>(c); }

  unsigned corrections_;  ///< a bit for each Correction
  bool adds_contracts_;
  Variant variant_;
};

}  // namespace chess_spec
