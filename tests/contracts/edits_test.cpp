// Edits that a student might make, each on a small model of its own. What is written must be what runs.

#include <stdexcept>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/retired_words.hpp"
#include "chess_spec/spec/vdm/check_screen.hpp"  // IWYU pragma: keep
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/pattern_table.hpp"  // IWYU pragma: keep
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {
namespace {

struct Edited {
  static constexpr const char* vdm_class = "Edited";

  /// The queen is a rook and a bishop.
  static Set<Coordinate> reach(Piece p, const ObstacleSet& os) {
    DEFINE(reach, p, os) {
      if (p.type == PieceType::rook) return PM::rook_move_pattern(p, os);
      if (p.type == PieceType::bishop) return PM::bishop_move_pattern(p, os);
      return reach({PieceType::rook, p.square, p.color}, os) | reach({PieceType::bishop, p.square, p.color}, os);
    }
    REMEMBERED();
  }

  /// A knight is stuck when both of the squares beside it are taken, and a king when the board is crowded.
  static Set<Coordinate> hemmed_in(Piece p, const ObstacleSet& os) {
    DEFINE(hemmed_in, p, os) {
      const auto taken = [&](int files) { return exists(os, square_is({p.square.x + files, p.square.y})); };
      if (p.type == PieceType::knight ? taken(-1) and taken(1) : card(os) > 2) return {};
      return PM::type_based_moves(p, os);
    }
    REMEMBERED();
  }

  static bool attacks(Piece p, Coordinate king, const ObstacleSet& os) {
    DEFINE(attacks, p, king, os) {
      PRE(pre_attacks, p, king, os);
      return reach(p, os).contains(king);
    }
    REMEMBERED();
  }
  /// The last clause asks about a square that the function never looks at.
  static bool pre_attacks(Piece p, Coordinate king, const ObstacleSet& os) {
    DEFINE(pre_attacks, p, king, os) {
      return CLAUSE(exists(os, square_is(king))) and SAYS("h7 is empty", not exists(os, square_is({8, 7})));
    };
  }

  static int halved(int n) {
    DEFINE(halved, n) {
      PRE(pre_halved, n);
      PRE(is_small, n);
      return n / 2;
    };
  }
  static bool pre_halved(int n) {
    DEFINE(pre_halved, n) { return (CLAUSE(n < 0) or CLAUSE(n >= 0)) and n % 2 == 0; };
  }
  static bool is_small(int n) { return n < 100; }

  static int tabulated(Piece p, const ObstacleSet& os) {
    DEFINE(tabulated, p, os) { return card(os); }
    TABULATED;
  }
  static bool screened(const BoardState& state, Color color) {
    DEFINE(screened, state, color) { return card(state) == 3; }
    SCREENED;
  }
};

ObstacleSet obstacles(std::string_view names) { return PM::pieces_to_obstacles(pieces(names)); }

contracts::Violation violation_of_halved(int n) {
  try {
    Edited::halved(n);
  } catch (const contracts::Violation& violation) { return violation; }
  throw std::logic_error{"nothing failed"};
}

}  // namespace

TEST_CASE("A remembered pattern may be defined by itself", "[spec]") {
  for (const char* others : {"Ka1", "Ka1 pd6", "Ka1 Pf6", "Ka1 pd6 Pf6", "Ka1 pd6", "Kb1 pd6", "Ka1"}) {
    CHECK(Edited::reach(piece("Qd4"), obstacles(others)) == PM::queen_move_pattern(piece("Qd4"), obstacles(others)));
  }
}

TEST_CASE("A remembered pattern may depend on two obstacles, or on how many there are", "[spec]") {
  const auto count = [](const char* mover, const char* others) {
    return card(Edited::hemmed_in(piece(mover), obstacles(others)));
  };
  for (int time = 0; time < 2; ++time) {
    CHECK(count("Nd4", "pc4") == 8);
    CHECK(count("Nd4", "pe4") == 8);
    CHECK(count("Nd4", "pc4 pe4") == 0);
    CHECK(count("Kd4", "pa7 pb7") == 8);
    CHECK(count("Kd4", "pa7 pb7 pc7") == 0);
  }
}

TEST_CASE("A clause added to a remembered function's precondition is checked", "[spec]") {
  for (int time = 0; time < 2; ++time) {
    CHECK(Edited::attacks(piece("Ra1"), square("a8"), obstacles("ka8")));
    CHECK(VIOLATED(Edited::attacks(piece("Ra1"), square("a8"), obstacles("ka8 ph7"))) == "pre_attacks");
  }
}

TEST_CASE("A condition may be a plain Boolean, and then no other clause is blamed", "[spec]") {
  CHECK_FALSE(Edited::pre_attacks(piece("Ra1"), square("a8"), {}));
  const auto odd = violation_of_halved(3);
  CHECK(odd.clause() == "pre_halved(n)");
  CHECK_THAT(odd.report(), has("edits_test.cpp:") and has("n = 3"));
  const auto large = violation_of_halved(100);
  CHECK(large.name() == "is_small");
  CHECK(large.clause() == "is_small(n)");
}

TEST_CASE("TABULATED and SCREENED still compile, and leave the body to answer", "[spec]") {
  CHECK(Edited::tabulated(piece("Ra1"), obstacles("ka8 ph7")) == 2);
  CHECK(Edited::screened(pieces("Ke1 ke8 Pa2"), Color::white));
}

}  // namespace chess_spec::testing
