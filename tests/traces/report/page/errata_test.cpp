// Tests the errata page as a user sees it, in headless Chromium.

#include <string>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "helpers/browser.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("The errata page steps through each witness under both rules", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh("chess-spec errata --html page.html");
  Browser page{sh, "page.html"};
  page.resize(1280, 720);
  const std::string published = ".current .answer:first-child";
  const std::string corrected = ".current .answer:last-child";
  CHECK(page.value_of("document.querySelectorAll('section').length") == 10);
  page.press("n");
  CHECK(page.pieces_in(published) == after("Nf3 a6 f4", "", original).board.board_state);
  CHECK(page.pieces_in(corrected) == after("Nf3 a6").board.board_state);
  CHECK_THAT(page.text_of(corrected), has("f4 is illegal"));

  // In the second witness the rules part a move before the end.
  page.press("n Home ArrowRight");
  CHECK(page.texts_of(".current .marked") == "3. f4|3... gxf3");
  CHECK(page.pieces_in(published) == after("Nf3").board.board_state);
  CHECK(page.pieces_in(corrected) == after("Nf3").board.board_state);
  page.click(".current [name=last]");
  CHECK_THAT(page.text_of(published), has("breaks inv_BoardState"));
  page.click(".current .marked");
  page.reload();
  CHECK(page.value_of("location.hash") == "#pawn-jump/2/5");
  CHECK(page.pieces_in(published) == after("Nf3 g5 a3 g4 f4", "", original).board.board_state);
  CHECK(page.pieces_in(corrected) == after("Nf3 g5 a3 g4").board.board_state);

  // Both boards are large, and in the window together with their answers.
  CHECK(page.value_of(R"js([...document.querySelectorAll('.current .answer')].filter((answer) => {
      const { top, bottom } = answer.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight && answer.querySelector('.board').clientHeight > 0.6 * innerHeight;
    }).length)js") == 2);

  // The keys go to the witness in view. This one's question is a step after its moves.
  page.click("nav a:nth-child(3)");
  page.press("ArrowLeft");
  CHECK(page.text_of(".current [aria-current=true]") == "2. e4");
  page.press("End");
  CHECK(page.texts_of(".current .answer p") == "the pawn on d4 may go to d5 and e5|the pawn on d4 may go to d5");
  CHECK_THAT(page.text_of("#movetext-splitting .answers"), has(R"(["e5"])") and has(R"(["e4", "e5", "Nf3"])"));
  CHECK(page.fits_a_phone());
}

}  // namespace chess_spec::testing
