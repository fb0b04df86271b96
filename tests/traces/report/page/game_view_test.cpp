// Tests how the replay page shows one game and steps through it, in headless Chromium.

#include <fmt/format.h>

#include <string>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "helpers/browser.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// Whether the letters of a word in an element are drawn from left to right.
bool reads_forwards(Browser& page, const std::string& selector, const std::string& word) {
  return page.value_of(fmt::format(R"js({{
        const texts = document.createTreeWalker(document.querySelector('{0}'), NodeFilter.SHOW_TEXT);
        while (texts.nextNode() && !texts.currentNode.data.includes('{1}'));
        const left = (i) => {{
          const letter = new Range();
          letter.setStart(texts.currentNode, texts.currentNode.data.indexOf('{1}') + i);
          letter.setEnd(texts.currentNode, letter.startOffset + 1);
          return letter.getBoundingClientRect().left;
        }};
        left(0) < left(1);
      }})js",
                                   selector, word));
}

}  // namespace

TEST_CASE("The replay page steps through games, and runs nothing from them", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  const std::string script = "</script><script>window.ran=1</script><img src=x onerror=window.ran=1>{{script}}";
  sh.write("a.pgn", "[Event \"" + script + "\"]\n1. e4 ;" + script + "\nf5 2. Qh5+ g6 *");
  sh("chess-spec replay --html page.html a.pgn $traces/games/illegal.pgn", 1);
  Browser page{sh, "page.html"};

  CHECK(page.text_of("#title") == "Castling through check");
  CHECK(page.marked("blamed") == "f1 a6");
  CHECK_THAT(page.text_of("#contracts .bad"), has("GM`pre_move"));

  page.press("n");
  CHECK(page.text_of("#title") == script);
  std::string played;
  for (const char* next : {"e4 ", "f5 ", "Qh5 "}) {
    page.press("ArrowRight");
    played += next;
    CHECK(page.text_of("#fen") == to_fen(after(played)));
    CHECK(page.pieces_in("#board") == parse_fen(page.text_of("#fen")).pieces);
  }
  CHECK(page.marked("last") == "d1 h5");
  CHECK(page.marked("check") == "e8");
  CHECK_THAT(page.text_of("#contracts"), has("GM`post_move"));
  page.click("[name=first]");
  page.click("[name=next]");
  CHECK_THAT(page.text_of("#comment"), has(script));
  page.click("#moves button:last-child");
  CHECK(page.text_of("#caption") == "2... g6");
  CHECK(page.value_of("window.ran === undefined && document.images.length === 0") == true);
  CHECK(page.fits_a_phone());
}

TEST_CASE("The replay page shows annotations, walks variations by keyboard, and flips its board", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh.write("a.pgn",
           "{Before.} 1. e4! e5 (1... c5!? {The Sicilian} 2. Nf3 (2. c3 -- 3. d4 $14) d6) (1... e6 2. Ke3 d5) "
           "2. Nf3 $250 *");
  sh("chess-spec replay --html page.html a.pgn");
  Browser page{sh, "page.html"};
  CHECK(page.text_of("#moves") ==
        "StartBefore.1. e4!e5(1... c5!?The Sicilian2. Nf3(2. c3--3. d4 +=)2... d6)(1... e62. Ke3d5)2. Nf3 $250");

  page.press("ArrowRight ArrowRight v");
  CHECK(page.text_of("#caption") == "1... c5!?");
  CHECK(page.text_of("#meaning") == "speculative move");
  CHECK_THAT(page.text_of("#comment"), has("The Sicilian"));
  page.press("ArrowRight v End");
  CHECK(page.text_of("#fen") == "rnbqkbnr/pp1ppppp/8/2p5/3PP3/2P5/PP3PPP/RNBQKBNR b KQkq d3 0 3");
  CHECK_THAT(page.text_of("#hint"), has("Esc"));
  page.press("Escape");
  CHECK(page.text_of("#caption") == "2. Nf3");
  page.press("Escape");
  CHECK(page.text_of("#caption") == "1... e5");
  page.press("v ArrowRight v End ArrowLeft ArrowLeft ArrowLeft");
  CHECK(page.pieces_in("#board") == after("e4 c5").board.board_state);
  page.press("v End");
  CHECK(page.text_of("#caption") == "2. Ke3 is not played");
  CHECK_THAT(page.text_of("#tree .decides"), has("PM`king_move_pattern(Ke1, obstacles) = {@e2}"));
  page.press("Home End");
  CHECK(page.text_of("#fen") == to_fen(after("e4 e5 Nf3")));
  CHECK(page.texts_of("#tree").empty());

  page.press("f");
  const auto turned = [](Piece p) { return Piece{p.type, {9 - p.square.x, 9 - p.square.y}, p.color}; };
  CHECK(page.pieces_in("#board") == image(after("e4 e5 Nf3").board.board_state, turned));
  CHECK(page.value_of("document.querySelector('#board [data-square=g1]').getAttribute('x')") == "40");
  page.click("[name=flip]");
  CHECK(page.pieces_in("#board") == after("e4 e5 Nf3").board.board_state);
  CHECK(page.fits_a_phone());

  sh.write("commands.pgn",
           "1. e4 {[%clk 0:03:00] [%emt 0:00:02] [%csl Ge4,Rd5] quick [%cal Gg1f3,\nBd1h5] [%evp 0,1]}\n"
           "e5 {[%eval 0.2] [%clk 0:02:58]} 2. Nf3 {[%clk 0:02:55]} (2. Ke3 $2 {[%clk 0:02:50]} d5 {[%clk 0:02:40]})\n"
           "Ke6 {[%clk 0:02:11]} 3. a3 {[%clk 0:01:00]} *");
  sh("chess-spec replay --html commands.html commands.pgn", 1);
  page.open("commands.html");
  CHECK(page.text_of("#caption") == "2... Ke6 is not played");
  CHECK(page.text_of("#clocks") == "White0:02:55Black0:02:11");
  page.press("ArrowLeft v");
  CHECK(page.text_of("#clocks") == "White0:02:50Black0:02:58");
  page.press("Home ArrowRight");
  CHECK_THAT(page.text_of("#moves"), has("quick") and has("0.2") and not has("[%"));
  CHECK(page.texts_of("#moves .spent") == "0:00:02");
  CHECK(page.marked("green") == "e4 g1f3");
  CHECK(page.marked("red") == "d5");
  CHECK(page.marked("blue") == "d1h5");
  page.press("ArrowRight");
  CHECK(page.text_of("#clocks") == "White0:03:00Black0:02:58");
  CHECK(page.marked("drawn").empty());
}

TEST_CASE("Bidirectional controls reorder nothing on the replay page", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  // An end of isolation, which gets out of a <bdi>, and then a right-to-left override.
  const std::string controls = std::string{"\xe2\x81"} + "\xa9\xe2\x80" + "\xae";
  sh.write("a.pgn",
           fmt::format("[White \"Anna{0}\"]\n[Black \"Boris\"]\n[Site \"{0}Oslo \\\\u202e\"]\n{{{0}well}} 1. e4 *\n\n"
                       "[White \"דוד\"]\n[Black \"משה\"]\n1. e4 *",
                       controls));
  sh("chess-spec replay --html page.html a.pgn");
  Browser page{sh, "page.html"};
  page.value_of("document.querySelectorAll('details').forEach((details) => details.open = true)");
  CHECK(page.text_of("#title") == "Anna⟨U+2069⟩⟨U+202E⟩ - Boris");
  CHECK(reads_forwards(page, "#title", "Boris"));
  CHECK(reads_forwards(page, "nav", "Boris"));
  CHECK(reads_forwards(page, "section", "Oslo"));
  CHECK_THAT(page.text_of("section"), has("Oslo \\u202e"));
  CHECK(reads_forwards(page, "#moves", "well"));
  CHECK(reads_forwards(page, "#moves", "e4"));

  page.press("n");
  CHECK_FALSE(reads_forwards(page, "#title", "משה"));
  CHECK(page.value_of("{const [w, b] = document.querySelectorAll('#title bdi'); w.offsetLeft < b.offsetLeft}") == true);
}

}  // namespace chess_spec::testing
