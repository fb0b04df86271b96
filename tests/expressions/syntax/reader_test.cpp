// Reading values and expressions in VDM notation.

#include "chess_spec/expressions/syntax/reader.hpp"

#include <stdexcept>
#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using chess_spec::detail::read_value;
using contracts::detail::Term;
using contracts::detail::term_of;

TEST_CASE("Each kind of literal is read as the term of its value", "[spec]") {
  CHECK(read_value("nil") == Term{});
  CHECK(read_value("true") == term_of(true));
  CHECK(read_value("-12") == term_of(-12));
  CHECK(read_value("'a'") == term_of('a'));
  CHECK(read_value("<white>") == term_of(Color::white));
  CHECK(read_value(R"("a\t\x41\"")") == term_of(std::string{"a\tA\""}));
  CHECK(read_value(R"("")") == read_value("[]"));
}

TEST_CASE("A record is read with or without its class, and a set has no order", "[spec]") {
  CHECK(read_value("mk_Coordinate(5, 4)") == term_of(square("e4")));
  CHECK(read_value("mk_PM`Coordinate(5,4)") == term_of(square("e4")));
  CHECK(read_value("{2, 1, 2}") == read_value("{1, 2}"));
  CHECK(read_value("[2, 1]") != read_value("[1, 2]"));
}

TEST_CASE("Faulty text is refused, with the place of the fault", "[spec]") {
  CHECK_THROWS_WITH(read_value("{1 2}"), has("at character 4"));
  for (const char* text : {"", "{", "\"abc", "mk_Move", "f(1)", "state[Ng1]"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(read_value(text), std::invalid_argument);
  }
  CHECK_THROWS_AS(read_value(std::string(100'000, '[')), std::invalid_argument);
}

}  // namespace chess_spec::testing
