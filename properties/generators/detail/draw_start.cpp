#include "chess_spec/properties/generators/detail/draw_start.hpp"

#include <map>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {
namespace {

/// The type of piece on each file.
using FirstRank = std::map<int, PieceType>;

/// The bishops stand on opposite colours (FIDE II.2.2), and the king between the rooks (FIDE II.2.1).
FirstRank draw_first_rank() {
  using enum PieceType;
  FirstRank rank;
  const auto free_files = [&] { return filter(range(1, 8), [&](int x) { return not rank.contains(x); }); };
  rank[one_of({1, 3, 5, 7})] = bishop;
  rank[one_of({2, 4, 6, 8})] = bishop;
  for (const PieceType type : {queen, knight, knight}) rank[one_of(free_files())] = type;
  for (const PieceType type : {rook, king, rook}) rank[any_in(free_files())] = type;
  return rank;
}

Set<Piece> army(const FirstRank& rank, Color color) {
  const bool white = color == Color::white;
  return dunion(range(1, 8), [&](int x) {
    return Set{Piece{rank.at(x), {x, white ? 1 : 8}, color}, Piece{PieceType::pawn, {x, white ? 2 : 7}, color}};
  });
}

}  // namespace

SetUp draw_chess960_start() {
  const FirstRank whites = draw_first_rank();
  const FirstRank blacks = one_in(3) ? draw_first_rank() : whites;
  const Set<Piece> pieces = army(whites, Color::white) | army(blacks, Color::black);
  return {.pieces = pieces, .castling_rooks = filter(pieces, type_is(PieceType::rook)), .variant = Variant::chess960};
}

}  // namespace chess_spec::properties::detail
