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

/// Asked of the model once.
struct StepTables {
  StepTables() {
    const Squares board = dunion(range(1, 8), whole_rank);
    for (unsigned number = 0; number < PieceNumbering::count; ++number) {
      const Piece piece = PieceNumbering::value(number);
      const auto opponent = [&](Coordinate c) { return Obstacle{c, PM::opposite_color(piece.color)}; };
      contact.at(number) = PM::type_based_moves(piece, image(board, opponent));
      free.at(number) = PM::type_based_moves(piece, {});
    }
    for (const Color color : PM::colors()) last_rank[color] = whole_rank(Laws::home_rank(PM::opposite_color(color)));
  }

  std::array<Squares, PieceNumbering::count> contact;
  std::array<Squares, PieceNumbering::count> free;
  BySide<Squares> last_rank;
};

const StepTables& step_tables() {
  static const StepTables tables;
  return tables;
}

}  // namespace

Squares contact_attacks(Piece piece) { return step_tables().contact[PieceNumbering::number(piece)]; }

Squares contact_attacks(PieceType type, Color color, const Squares& squares) {
  const auto& table = step_tables().contact;
  return dunion(squares, [&](Coordinate c) { return table[PieceNumbering::number({type, c, color})]; });
}

Squares attacks_among(Piece piece, const Squares& occupied) {
  if (not is_slider(piece.type)) return contact_attacks(piece);
  // To a white piece, every black obstacle is a target.
  const ObstacleSet obstacles{{{occupied.storage().word(0), 0}}};
  return PM::type_based_moves({piece.type, piece.square, Color::white}, obstacles);
}

Squares pawn_steps(Color color, const Squares& squares) {
  const auto& table = step_tables().free;
  return dunion(squares, [&](Coordinate c) { return table[PieceNumbering::number({PieceType::pawn, c, color})]; });
}

Squares last_rank(Color color) { return step_tables().last_rank[color]; }

}  // namespace chess_spec::traces::detail
