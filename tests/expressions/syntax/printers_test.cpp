// Printing a term in short, and for VDMJ.

#include "chess_spec/expressions/syntax/printers.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using chess_spec::detail::read_value;
using chess_spec::detail::short_text;
using chess_spec::detail::vdmj_text;
using contracts::detail::term_of;

namespace {

/// A type of a program's own, which the library knows only by the text that it writes.
struct Threat {
  Piece attacker;
  Coordinate target;
};

std::string to_vdm(const Threat& threat) { return contracts::show_record("Threat", threat.attacker, threat.target); }

}  // namespace

TEST_CASE("The short printer uses the short forms, and puts a set in order", "[spec]") {
  CHECK(short_text(term_of(board("Ke1 ke8"))) == "mk_Board({Ke1,ke8},[])");
  CHECK(short_text(read_value("{10, -2, 9, -10, mk_(10, 1), mk_(9, 2)}")) == "{-10,-2,9,10,mk_(9,2),mk_(10,1)}");
  CHECK(short_text(read_value("[{@b1, @a1, @b1}, mk_(1, nil)]")) == "[{@a1,@b1},mk_(1,nil)]");
}

TEST_CASE("VDMJ gets each record with its class, and a predicate as a lambda", "[spec]") {
  CHECK(vdmj_text(term_of(piece("Ka1"))) == "mk_PM`Piece(<king>, mk_PM`Coordinate(1, 1), <white>)");
  CHECK_THAT(vdmj_text(term_of(after("e4"))), has("mk_GM`Game(mk_BM`Board({") and has("[mk_BM`Move("));
  CHECK(vdmj_text(read_value("mk_(1, \"\")")) == "mk_(1, [])");
  CHECK_THAT(vdmj_text(read_value("mk_Fits(<king>, nil, 5)")),
             has("lambda p") and has("p.type = <king>") and has("p.square.x = 5") and not has("p.color"));
}

TEST_CASE("What either printer writes is read back as the same value", "[spec]") {
  const std::string game = contracts::show(after("e4 d5 exd5"));
  for (const std::string& text : {game, std::string{R"(["a\n\"", 'b', -3, <remis>, nil, mk_(true, {}), Oe4])"}}) {
    const auto value = read_value(text);
    CHECK(read_value(short_text(value)) == value);
    CHECK(read_value(vdmj_text(value)) == value);
  }
}

TEST_CASE("The model's values are shortened inside a program's own type too", "[spec]") {
  CHECK(show_short(Threat{piece("Nf3"), square("e5")}) == "mk_Threat(Nf3,@e5)");
  CHECK(shortened("{mk_Coordinate(1, 1)}") == "{@a1}");
  CHECK(shortened("no value (at all") == "no value (at all");
}

}  // namespace chess_spec::testing
