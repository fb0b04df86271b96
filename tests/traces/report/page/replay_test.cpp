// Tests how a reader finds a game and a move on the replay page, in headless Chromium: findings, filter and address.

#include <string>

#include "catch.hpp"
#include "helpers/browser.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

namespace {

/// The page lists them in the order Müller, Boris, Nona and Anna.
constexpr const char* four_games =
    "[White \"Anna\"]\n1. e4 e5 1/2-1/2\n"
    "[White \"Boris\"]\n1. f3 e5 2. g4 Qh4# (2... d5) 1-0\n"
    "[White \"Müller\"]\n[Black \"Radosław\"]\n1. e4 e5 (1... Ke6) (1... c5) 2. Ke3 *\n"
    "[White \"Nona\"]\n1. Nf3 Nf6 2. Ng1 Ng8 77 3. Nf3 Nf6\n"
    "4. Ng1 Ng8 5. Nf3 Nf6 6. Ng1 Ng8 7. Nf3 Nf6 8. Ng1 Ng8 9. e4 e5 *\n";

std::string listed_games(Browser& page) { return page.texts_of("nav button:not([hidden]) span:first-child"); }

/// "Boris - ?|1. f3"
std::string game_and_move(Browser& page) { return page.texts_of("#title, #caption"); }

}  // namespace

TEST_CASE("A finding leads to its move, and the replay page's address holds the place", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh.write("a.pgn", four_games);
  sh("chess-spec replay --html page.html a.pgn", 1);
  Browser page{sh, "page.html"};
  CHECK(page.texts_of("#moves .marked") == "1... Ke6");
  CHECK_THAT(page.text_of(".finding"), has("at 1... Ke6"));
  page.click(".finding");
  CHECK(page.text_of("#caption") == "1... Ke6 is not played");

  // A finding on the result leads to the end of the main line.
  page.click("nav button:nth-child(2)");
  CHECK(page.text_of("nav .doubted") == "1-0 · ok, with a finding · game 2");
  CHECK(page.text_of("#result") == "1-0");
  CHECK_THAT(page.text_of(".finding"), has("the board shows checkmate, which is 0-1"));
  page.focus(".finding button");
  page.press("Enter");
  CHECK(page.text_of("#moves .marked[aria-current=true]") == "2... Qh4#");

  // The stray number and the move after the draw are each in the middle of a line.
  page.press("n");
  CHECK(page.texts_of("#moves .marked") == "2... Ng8|9. e4");
  page.click(".finding + .finding");
  page.press("ArrowRight");
  CHECK(page.value_of("location.hash") == "#game=4&move=18");
  page.reload();
  CHECK(game_and_move(page) == "Nona - ?|9... e5");
  page.go_back();
  CHECK(game_and_move(page) == "Nona - ?|Start");
  page.go_back();
  CHECK(game_and_move(page) == "Boris - ?|2... Qh4#, check");

  // Two files both have a game 1. A place that the page lacks is ignored.
  sh.write("b.pgn", "[White \"Vera\"]\n1. c4 *");
  sh("chess-spec replay --html two.html a.pgn b.pgn", 1);
  page.open("two.html#game=1.2&move=1");
  CHECK(game_and_move(page) == "Vera - ?|1. c4");
  page.open("page.html#game=1&move=99&show=nothing");
  CHECK(game_and_move(page) == "Anna - ?|Start");
}

TEST_CASE("The replay page's filter, list, keys and address agree", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh.write("a.pgn", four_games);
  sh("chess-spec replay --html page.html a.pgn", 1);
  Browser page{sh, "page.html"};
  const std::string with_findings = "Müller - Radosław|Boris - ?|Nona - ?";
  page.focus("#standing");
  page.press("ArrowDown ArrowDown n");
  page.focus("#standing");
  page.press("ArrowRight");
  CHECK(listed_games(page) == with_findings);
  CHECK(game_and_move(page) == "Boris - ?|1. f3");

  page.click("#search");
  page.press("n o n");  // In the search box these keys are typing.
  CHECK(listed_games(page) == "Nona - ?");
  page.press("ArrowRight ArrowRight ArrowLeft");
  page.reload();
  CHECK(page.value_of("search.value + ' ' + standing.value") == "non findings");
  CHECK(listed_games(page) == "Nona - ?");
  CHECK(game_and_move(page) == "Nona - ?|1. Nf3");
  page.go_back();
  CHECK(page.value_of("search.value + ' ' + standing.value") == " findings");
  CHECK(listed_games(page) == with_findings);
  CHECK(game_and_move(page) == "Boris - ?|1. f3");

  page.click("#search");
  page.type("MULLER radoslaw");
  CHECK(listed_games(page) == "Müller - Radosław");
  page.press("Enter Home");
  CHECK(game_and_move(page) == "Müller - Radosław|Start");
  CHECK(page.fits_a_phone());

  sh.write("many.pgn", repeated("1. e4 *\n", 207));
  sh("chess-spec replay --html many.html many.pgn");
  page.open("many.html");
  page.click("#search");
  page.type("nobody");
  CHECK(page.texts_of("#board").empty());
  CHECK_THAT(page.text_of("section"), has("No game") and has("7 games were left out"));
  CHECK_THAT(page.text_of("#count"), has("0 of 200") and has("7 games"));
  page.go_back();
  CHECK(game_and_move(page) == "Game 1|Start");
}

}  // namespace chess_spec::testing
