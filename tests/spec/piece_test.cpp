// How pieces move. The loops run through every square and colour.

#include "chess_spec/spec/piece.hpp"

#include <cstdlib>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

namespace {

Set<Coordinate> all_squares() {
  return dunion(range(1, 8), [](int x) { return image(range(1, 8), [&](int y) { return Coordinate{x, y}; }); });
}

/// A piece of this type in each colour on each square.
std::vector<Piece> everywhere(PieceType type) {
  std::vector<Piece> all;
  for (const Color color : {Color::white, Color::black}) {
    for (const Coordinate place : all_squares()) all.emplace_back(type, place, color);
  }
  return all;
}

}  // namespace

TEST_CASE("On an empty board each piece reaches the squares of its pattern", "[spec]") {
  const auto reaches = [](PieceType type, int files, int ranks) {
    const bool straight = files * ranks == 0;
    if (type == PieceType::king) return files <= 1 and ranks <= 1;
    if (type == PieceType::knight) return files * ranks == 2;
    return (straight and type != PieceType::bishop) or (files == ranks and type != PieceType::rook);
  };
  for (const PieceType type :
       {PieceType::rook, PieceType::bishop, PieceType::queen, PieceType::knight, PieceType::king}) {
    for (const Piece& p : everywhere(type)) {
      const auto expected = filter(all_squares(), [&](Coordinate c) {
        return c != p.square and reaches(type, std::abs(c.x - p.square.x), std::abs(c.y - p.square.y));
      });
      REQUIRE(names(PM::type_based_moves(p, {})) == names(expected));
    }
  }
}

TEST_CASE("A pawn steps ahead if it can, captures only foes diagonally ahead, and ignores all else", "[spec]") {
  for (const Piece& pawn : everywhere(PieceType::pawn)) {
    const int y = pawn.square.y + (pawn.color == Color::white ? 1 : -1);
    const auto ahead = filter(all_squares(), [&](Coordinate c) { return c.x == pawn.square.x and c.y == y; });
    REQUIRE(PM::type_based_moves(pawn, {}) == ahead);
    REQUIRE(ahead.empty() == (y == 0 or y == 9));
    for (const Piece& other : everywhere(PieceType::rook)) {
      const bool prey =
          other.color != pawn.color and other.square.y == y and std::abs(other.square.x - pawn.square.x) == 1;
      const auto expected = prey ? ahead | Set{other.square} : ahead - Set{other.square};
      REQUIRE(PM::type_based_moves(pawn, {Obstacle{other.square, other.color}}) == expected);
    }
  }
}

TEST_CASE("A rook stops before a friend and on a foe", "[spec]") {
  for (const Piece& rook : everywhere(PieceType::rook)) {
    const auto lines = PM::type_based_moves(rook, {});
    for (const Coordinate place : lines) {
      const auto lies_beyond = [&](Coordinate c) {
        const auto offset = [](Coordinate a, Coordinate b) { return b.x - a.x + b.y - a.y; };
        return (c.x == place.x or c.y == place.y) and (c.x == rook.square.x) == (place.x == rook.square.x) and
               offset(rook.square, place) * offset(place, c) > 0;
      };
      const auto up_to_it = lines - filter(lines, lies_beyond);
      REQUIRE(PM::type_based_moves(rook, {Obstacle{place, PM::opposite_color(rook.color)}}) == up_to_it);
      REQUIRE(PM::type_based_moves(rook, {Obstacle{place, rook.color}}) == up_to_it - Set{place});
    }
  }
}

TEST_CASE("Knights and kings take foes and avoid friends, and only knights jump", "[spec]") {
  const auto obstacles = PM::pieces_to_obstacles(pieces("Pa2 pb2 Pb1 Pc2 pb3"));
  CHECK(names(PM::type_based_moves(piece("Na1"), obstacles)) == "b3");
  CHECK(names(PM::type_based_moves(piece("Ka1"), obstacles)) == "b2");
  CHECK(names(PM::type_based_moves(piece("Ba1"), obstacles)) == "b2");
  CHECK(names(PM::obstacles_to_coord_set(obstacles)) == "a2 b1 b2 b3 c2");
}

TEST_CASE("coordinate_factory gives nil off the board", "[spec]") {
  for (int x = -1; x <= 10; ++x) {
    for (int y = -1; y <= 10; ++y)
      REQUIRE((PM::coordinate_factory(x, y) != nil) == (x >= 1 and x <= 8 and y >= 1 and y <= 8));
  }
  CHECK(VIOLATED(*PM::coordinate_factory(0, 1)) == "Coordinate");
  CHECK(VIOLATED(Coordinate{0, 1}) == "nat1");
  CHECK(VIOLATED(Coordinate{1, 9}) == "inv_Coordinate");
}

}  // namespace chess_spec::testing
