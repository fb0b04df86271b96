#pragma once

// The types of VDM++ class PM.

#include <compare>
#include <optional>
#include <string>
#include <utility>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

/// PM`PieceType. In alphabetical order, as VDMJ walks a set: the order decides which failure comes first.
enum class PieceType { bishop, king, knight, pawn, queen, rook };

/// PM`Color
enum class Color { black, white };

/// PM`Coordinate: file x and rank y, both from 1 to 8 (FIDE 2.1).
struct Coordinate {
  const int x;
  const int y;

  Coordinate(int x, int y);
  constexpr Coordinate(detail::Stored /*checked*/, int x, int y) : x{x}, y{y} {}
  CHESS_SPEC_RECORD(Coordinate);
  friend auto operator<=>(const Coordinate&, const Coordinate&) = default;
};

/// [PM`Coordinate]. Compilers keep this in registers, which they do not manage for std::optional.
class OptionalCoordinate {
 public:
  constexpr OptionalCoordinate(std::nullopt_t /*nil*/) {}
  constexpr OptionalCoordinate(Coordinate coord) : x_{coord.x}, y_{coord.y} {}

  constexpr explicit operator bool() const { return x_ != 0; }
  constexpr Coordinate operator*() const {
    if (x_ == 0) detail::fail_type("Coordinate", "the value is nil");
    return {detail::Stored{}, x_, y_};
  }
  friend constexpr bool operator==(OptionalCoordinate a, std::nullopt_t /*nil*/) { return not a; }
  friend constexpr bool operator==(const OptionalCoordinate&, const OptionalCoordinate&) = default;

 private:
  int x_ = 0;  ///< 0 for nil
  int y_ = 0;
};

/// PM`Piece
struct Piece {
  const PieceType type;
  const Coordinate square;
  const Color color;

  constexpr Piece(PieceType type, Coordinate square, Color color) : type{type}, square{square}, color{color} {}
  CHESS_SPEC_RECORD(Piece);
  friend auto operator<=>(const Piece&, const Piece&) = default;
};

/// PM`Obstacle: all that a moving piece needs to know of another.
struct Obstacle {
  const Coordinate square;
  const Color color;

  constexpr Obstacle(Coordinate square, Color color) : square{square}, color{color} {}
  CHESS_SPEC_RECORD(Obstacle);
  friend auto operator<=>(const Obstacle&, const Obstacle&) = default;
};

/// PM`PawnDirection: 1 or -1.
class PawnDirection {
 public:
  PawnDirection(int dir);
  operator int() const { return dir_; }

 private:
  int dir_;
};

/// `int * int`: a step in files and ranks.
using Direction = std::pair<int, int>;

std::string to_vdm(PieceType type);
std::string to_vdm(Color color);
std::string to_vdm(Coordinate coord);
std::string to_vdm(OptionalCoordinate coord);
std::string to_vdm(Piece piece);
std::string to_vdm(Obstacle obstacle);
std::string to_vdm(PawnDirection dir);
detail::Term to_term(PieceType type);
detail::Term to_term(Color color);
detail::Term to_term(Coordinate coord);
detail::Term to_term(OptionalCoordinate coord);
detail::Term to_term(Piece piece);
detail::Term to_term(Obstacle obstacle);
detail::Term to_term(PawnDirection dir);

}  // namespace chess_spec

// This must follow the types, and come before any set of them.
#include "chess_spec/spec/representation/piece_numbering.hpp"  // IWYU pragma: export

namespace chess_spec {

/// PM`ObstacleSet
using ObstacleSet = Set<Obstacle>;

}  // namespace chess_spec
