#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"

namespace chess_spec::properties::detail {

/// The Laws a second time, on an array of squares, for the properties' expected answers. It shares the model's
/// value types, and calls none of its rules.
class Referee {
 public:
  enum class Castling : std::uint8_t { allowed, king_moved, rook_moved, blocked, in_check, through_check, into_check };

  /// Nil is the initial position.
  explicit Referee(const std::optional<SetUp>& start);

  /// Makes the move, legal or not.
  void play(const Move& mov);

  [[nodiscard]] Color turn() const { return white_to_move_ ? Color::white : Color::black; }
  [[nodiscard]] int halfmove_clock() const { return halfmove_clock_; }
  [[nodiscard]] Set<Piece> pieces() const;
  [[nodiscard]] SetUp set_up() const;
  [[nodiscard]] bool occupied(int x, int y) const { return at(x, y) != empty; }
  /// The number of pieces that attack this side's king.
  [[nodiscard]] int checks_on(Color color) const;
  [[nodiscard]] Castling castling(Color color, int king_x) const;
  /// The mover's, by article 3.7.3.1 alone: they may leave the king in check.
  [[nodiscard]] std::vector<Move> en_passant_tries() const;
  [[nodiscard]] bool is_safe(const Move& mov) const;
  [[nodiscard]] Set<Move> legal_moves() const;
  [[nodiscard]] bool too_little_material() const;
  /// Equal for positions that article 9.2.3 calls the same.
  [[nodiscard]] std::string identity() const;

 private:
  static constexpr char empty = '.';
  static constexpr char outside = ' ';

  [[nodiscard]] char at(int x, int y) const;
  void put(int x, int y, char letter);
  [[nodiscard]] int attackers_of(int x, int y, bool white) const;
  void add_pawn_moves(Piece pawn, std::vector<Move>& moves) const;
  void add_piece_moves(Piece piece, std::vector<Move>& moves) const;

  std::array<char, 64> squares_{};  ///< FEN's letters
  std::array<bool, 64> unmoved_{};  ///< kings and rooks that may castle
  bool white_to_move_ = true;
  int en_passant_x_ = 0;
  int halfmove_clock_ = 0;
  int fullmove_number_ = 1;
};

}  // namespace chess_spec::properties::detail
