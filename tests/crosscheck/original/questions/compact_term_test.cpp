// Compact terms are equal exactly where VDM's values are.

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"

#include <set>
#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("A value is the same however it is written", "[crosscheck]") {
  const auto read = crosscheck::CompactTerm::read;
  CHECK(read("{Pf2, Nf3, Pf2}") == read("{Nf3,Pf2}"));
  CHECK(read("{Pf2, Nf3, Pf2}").text() == "{Nf3,Pf2}");
  CHECK(read("mk_PM`Coordinate(5, 4)") == read("@e4"));
  CHECK_FALSE(read("[Pf2,Nf3]") == read("[Nf3,Pf2]"));
  CHECK(std::set{read("{1,2}"), read("{2,1}"), read("[1,2]"), read("{1}")}.size() == 3);
  CHECK_THROWS_AS(read("{5"), support::InputError);
}

TEST_CASE("A C++ value equals the value that is read from its text", "[crosscheck]") {
  using crosscheck::CompactTerm;
  CHECK(CompactTerm{contracts::detail::term_of(std::string{})} == CompactTerm::read("[]"));
  CHECK(CompactTerm{contracts::detail::term_of(pieces("Ke1 Pa2 ke8 Bh8"))} == CompactTerm::read("{Bh8,Ke1,Pa2,ke8}"));
}

TEST_CASE("A compact term keeps no C++ value, and so a game loses its scoresheet", "[crosscheck]") {
  const crosscheck::CompactTerm game{catalogue::term_of(after("Nf3 Nf6"))};
  CHECK_FALSE(game.term().held.has_value());
  CHECK(game == crosscheck::CompactTerm::read(game.text()));
}

}  // namespace chess_spec::testing
