// The short forms of squares, pieces, obstacles and moves.

#include "chess_spec/expressions/syntax/short_forms.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using chess_spec::detail::read_short_form;
using chess_spec::detail::read_value;
using chess_spec::detail::short_form_of;
using contracts::detail::term_of;

TEST_CASE("A short form stands for the model's own value", "[spec]") {
  CHECK(read_short_form("@e4") == term_of(square("e4")));
  CHECK(read_short_form("Nf3") == term_of(Piece{PieceType::knight, {6, 3}, Color::white}));
  CHECK(read_short_form("oa8") == term_of(Obstacle{{1, 8}, Color::black}));
  CHECK(read_value("Ng1>Nf3") == term_of(move("Ng1", "f3")));
  CHECK(short_form_of(term_of(move("Ng1", "f3"))) == "Ng1>Nf3");
}

TEST_CASE("Every short form is written as it was read", "[spec]") {
  for (const char sign : std::string{"@KQRBNPOkqrbnpo"}) {
    for (char file = 'a'; file <= 'h'; ++file) {
      for (char rank = '1'; rank <= '8'; ++rank) {
        const std::string form{sign, file, rank};
        CHECK(short_form_of(read_short_form(form).value()) == form);
      }
    }
  }
}

TEST_CASE("What is off the board, or no piece, has no short form", "[spec]") {
  for (const char* text : {"@i1", "Ke9", "Xe4", "e4", "Ke44"}) CHECK_FALSE(read_short_form(text).has_value());
  for (const char* text : {"mk_Coordinate(9, 1)", "mk_Coordinate(1)", "mk_Piece(<dragon>, @a1, <white>)", "{@a1}"})
    CHECK_FALSE(short_form_of(read_value(text)).has_value());
}

}  // namespace chess_spec::testing
