#include "chess_spec/traces/winnability/detail/squares.hpp"

#include <array>

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {
namespace {

using PieceNumbering = chess_spec::detail::Numbering<Piece>;

Squares whole_rank(int y) {
  return image(range(1, 8), [&](int x) { return Coordinate{x, y}; });
}

/// The model's answers for every piece on every square, by the piece's number.
struct StepTables {
  StepTables() {
    const Squares board = dunion(range(1, 8), whole_rank);
    for (unsigned number = 0; number < PieceNumbering::count; ++number) {
      const Piece piece = PieceNumbering::value(number);
      const auto opponent = [&](Coordinate c) { return Obstacle{c, PM::opposite_color(piece.color)}; };
      on_full_board.at(number) = PM::type_based_moves(piece, image(board, opponent));
      on_empty_board.at(number) = PM::type_based_moves(piece, {});
    }
    for (const Color color : PM::colors()) last_rank[color] = whole_rank(Laws::home_rank(PM::opposite_color(color)));
  }

  std::array<Squares, PieceNumbering::count> on_full_board;  ///< every other square holds an opponent
  std::array<Squares, PieceNumbering::count> on_empty_board;
  BySide<Squares> last_rank;
};

const StepTables& step_tables() {
  static const StepTables tables;
  return tables;
}

}  // namespace

Squares contact_attacks(Piece piece) { return step_tables().on_full_board[PieceNumbering::number(piece)]; }

Squares contact_attacks(PieceType type, Color color, const Squares& squares) {
  const auto& table = step_tables().on_full_board;
  return dunion(squares, [&](Coordinate c) { return table[PieceNumbering::number({type, c, color})]; });
}

Squares attacks_among(Piece piece, const Squares& occupied) {
  if (not is_slider(piece.type)) return contact_attacks(piece);
  // The piece is taken for white and all the others for black, so that it attacks what it would only defend.
  const ObstacleSet obstacles{{{occupied.storage().word(0), 0}}};
  return PM::type_based_moves({piece.type, piece.square, Color::white}, obstacles);
}

Squares pawn_steps(Color color, const Squares& squares) {
  const auto& table = step_tables().on_empty_board;
  return dunion(squares, [&](Coordinate c) { return table[PieceNumbering::number({PieceType::pawn, c, color})]; });
}

Squares last_rank(Color color) { return step_tables().last_rank[color]; }

}  // namespace chess_spec::traces::detail
