#pragma once

// Reading and writing a move such as "Nbxd7+". san.cpp describes each function.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"  // IWYU pragma: export
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec {

/// The parts of a move in standard algebraic notation. Castling has a `castling_x`, any other move a `target`.
struct SanMove {
  PieceType type = PieceType::pawn;
  std::optional<int> from_x = nil;
  std::optional<int> from_y = nil;
  bool captures = false;
  std::optional<Coordinate> target = nil;
  std::optional<PieceType> promotion = nil;
  std::optional<int> castling_x = nil;  ///< the file on which the king lands
  std::optional<char> sign = nil;       ///< '+' or '#'

  /// Whether the piece is of this type, and on the file and rank given. A pawn without a file stays on its file.
  [[nodiscard]] bool names(Piece piece) const {
    const int x = from_x.value_or(type == PieceType::pawn and target ? target->x : piece.square.x);
    return piece.type == type and piece.square.x == x and piece.square.y == from_y.value_or(piece.square.y);
  }
  friend bool operator==(const SanMove&, const SanMove&) = default;
};

std::string to_vdm(const SanMove& san);
detail::Term to_term(const SanMove& san);

/// Added: standard algebraic notation in full (PGN standard 8.2.3, FIDE appendix C).
class SAN {
 public:
  static constexpr const char* vdm_class = "SAN";

  explicit SAN(Rules rules) : rules_{rules} {}

  CHESS_SPEC_FLATTEN static std::optional<SanMove> parse(const String& str);
  static String spell(const SanMove& san);
  [[nodiscard]] std::optional<Move> move_of(const Game& game, const SanMove& san, Piece piece) const;
  [[nodiscard]] std::optional<Move> kings_move_in_chess960(const Game& game, const SanMove& san, Piece king) const;
  [[nodiscard]] Move san_to_move(const Game& game, const String& str) const;
  [[nodiscard]] SanMove describe(const Game& game, const Move& mov) const;
  [[nodiscard]] std::optional<char> check_sign(const Game& game) const;
  [[nodiscard]] String move_to_san(const Game& game, const Move& mov) const;
  static std::vector<String> split_movetext(const String& str);

 private:
  Rules rules_;
};

}  // namespace chess_spec
