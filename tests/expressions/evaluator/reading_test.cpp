// A mistake in an expression is found before anything runs, and its place is pointed at.

#include "chess_spec/expressions/evaluator/reading.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/expressions.hpp"

namespace chess_spec::testing {
namespace {

expressions::Mistake mistake_in(const std::string& text) {
  try {
    expressions::read(text, expressions::Subject::position_or_move);
  } catch (const expressions::Mistake& mistake) { return mistake; }
  return {"no mistake", {}};
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace

TEST_CASE("A mistake has its place, and names the types or the nearest name", "[spec]") {
  struct Row {
    std::string text;
    std::string place;
    std::string complaint;
  };
  for (const auto& [text, place, complaint] :
       std::vector<Row>{{"false and card 3 = 1", "3", "card needs a set, but '3' is of the type int"},
                        {"mov.form.type", "form", "Move has no field 'form'; did you mean from?"},
                        {"next.pieces", "pieces", "it has board, turn and scoresheet"},
                        {"mov.from.type = <kngiht>", "<kngiht>", "did you mean <knight>?"},
                        {"mov.from.type in set {<king>, <quen>}", "{<king>, <quen>}", "did you mean <queen>?"},
                        {"mov.from = mov.to_.square", "mov.to_.square",
                         "of the type Piece, and 'mov.to_.square' is of the type Coordinate"},
                        {"@e4 in set state", "state", "of the type BoardState"},
                        {"in_check(next, turn)", "next", "BM`in_check: BoardState * Color -> bool"},
                        {"is_checkmat(next)", "is_checkmat", "did you mean is_checkmate?"},
                        {"exists piece in set state & peice.type = <king>", "peice", "did you mean piece?"},
                        {"exists p in set history & true", "history", "a binding needs a set"},
                        {"exists p in set state & p", "p", "what follows & needs the type bool"},
                        {"exists p in set state, q in set {p} & true", "p", "nothing is called 'p'"},
                        {"exists p, p in set state & true", "p", "bound twice"},
                        {"let ka1 = 1 in 2", "ka1", "is a short form"},
                        {"move(board, mov)", "move", "BM`move and GM`move"},
                        {"colors", "colors", "is a function"},
                        {"history[+Ne4]", "history", "only game, board, state and obstacles"},
                        {"mk_(1, 2).#3", "mk_(1, 2)", "a tuple with such a part"},
                        {"turn == <white>", "==", "VDM writes = for =="},
                        {"power {1}", "power", "not among the forms"},
                        {"1.5", "1.5", "no whole number"},
                        {"99999999999999999999", "99999999999999999999", "between -2^63 and 2^63"},
                        {"if true then 1", "", "expected 'else', but found the end"},
                        {"in_check(state, turn) fails", "fails", "expected an operator or the end"},
                        {"{1, ..., 1000001}", "{1, ..., 1000001}", "a million elements"},
                        {"forall a in set {1, ..., 4000} & exists b in set {1, ..., 4000} & true",
                         "b in set {1, ..., 4000}", "ten million combinations"}}) {
    CAPTURE(text);
    const expressions::Mistake mistake = mistake_in(text);
    CHECK_THAT(mistake.what(), has(complaint));
    CHECK(text.substr(mistake.span.begin, mistake.span.end - mistake.span.begin) == place);
  }
}

TEST_CASE("No kind of nesting goes deep enough to overflow the stack", "[spec]") {
  for (const char* step : {"(", "[", "{", "not ", "- ", "1 + ", "true => ", "Ng1>", "let a = 1 in ", "mk_(1, ", "abs "})
    CHECK_THAT(mistake_in(repeated(step, 20'000) + "1").what(), has("nest 300 deep"));
  CHECK_THAT(mistake_in("if true then 1 " + repeated("elseif true then 1 ", 20'000) + "else 1").what(),
             has("300 deep"));
  CHECK_THAT(mistake_in("mov" + repeated(".from", 20'000)).what(), has("300 deep"));
  CHECK_THAT(mistake_in("exists " + repeated("a, ", 20'000) + "a in set {1} & true").what(), has("300 deep"));
  CHECK_THAT(mistake_in("let a = 1 in " + repeated("let a = mk_(a, a) in ", 60) + "a").what(), has("too large"));
  CHECK(evaluated(repeated("1 + (", 140) + "1" + repeated(")", 140)) == "141");
}

TEST_CASE("An expression is kept on one line, without its comments or a tree's marks", "[spec]") {
  using expressions::TreeMarks;
  const auto kept = [](const std::string& text, TreeMarks marks = TreeMarks::ignored) {
    return expressions::read(text, expressions::Subject::position, marks).text;
  };
  CHECK(kept(" 1 -- one\n\t+ len \"a  --b\" ", TreeMarks::refused) == "1 + len \"a  --b\"");
  for (const char* mark : {"  [1,200 calls below]", " [7 calls]", "  <- decides; published: {}", " published: 3"})
    CHECK(kept(std::string{"in_check(state, turn) = false"} + mark) == "in_check(state, turn) = false");
  for (const char* mark : {" FAILS: it's ?", "   fails pre_move: x"})
    CHECK(kept(std::string{"colors()"} + mark) == "colors()");
}

TEST_CASE("The mark stands under the place, however long or odd the line is", "[spec]") {
  const auto lines_for = [](const std::string& text) {
    return support::lines_of(expressions::PointedMistake{"", mistake_in(text), text}.what());
  };
  CHECK(lines_for("true and\n\t\"é\" = \"\x1b\" and bord\nor false").at(1) == R"(   "é" = "\x1b" and bord)");
  CHECK(lines_for("true and\n\t\"é\" = \"\x1b\" and bord\nor false").at(2) == R"(                    ^^^^)");
  const auto lines = lines_for(repeated("1 + ", 100) + "bord" + repeated(" + 1", 100));
  CHECK(lines.at(1).size() <= 120);
  CHECK(lines.at(1).find("bord") == lines.at(2).find('^'));
}

}  // namespace chess_spec::testing
