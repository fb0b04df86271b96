// Tests the replay page and the errata page as a user sees them, in headless Chromium.

#include <fmt/format.h>
#include <unistd.h>
#include <nlohmann/json.hpp>

#include <cstddef>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

using nlohmann::json;

/// A Chromium that has one page open, and is driven over its DevTools pipe.
class Browser {
 public:
  Browser(const Shell& sh, const std::string& page)
      // Messages end in NUL, and travel on descriptors 3 and 4. The sandbox cannot run as root.
      : chromium_{
            "Chromium",
            {"bash", "--norc", "-c",
             R"(HOME=$PWD TMPDIR=$PWD chromium --headless $0 --disable-gpu --disable-dev-shm-usage --disable-background-networking \
                      --disable-component-update --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile --remote-debugging-pipe \
                      about:blank 3<&0 4>&1 >/dev/null | stdbuf -o0 tr '\0' '\n')",
             ::geteuid() == 0 ? "--no-sandbox" : ""},
            sh.path()} {
    const json target = call("Target.createTarget", {{"url", "about:blank"}});
    session_ = call("Target.attachToTarget", {{"targetId", target["targetId"]}, {"flatten", true}})["sessionId"];
    call("Page.enable", json::object());
    call("Page.navigate", {{"url", "file://" + sh.path() + '/' + page}});
    while (not loaded_) receive();
  }

  json call(const std::string& method, const json& parameters) {
    json request{{"id", ++id_}, {"method", method}, {"params", parameters}};
    if (not session_.empty()) request["sessionId"] = session_;
    chromium_.send(request.dump() + '\0');
    for (;;) {
      const json reply = receive();
      if (reply.value("id", 0) == id_) return reply.at("result");
    }
  }

  json value_of(const std::string& script) {
    return call("Runtime.evaluate", {{"expression", script}, {"returnByValue", true}})["result"]["value"];
  }
  std::string text_of(const std::string& selector) {
    return value_of("document.querySelector('" + selector + "').textContent");
  }
  /// Presses each of the keys, whose names have spaces between them.
  void press(const std::string& keys) {
    for (const std::string& key : support::words_of(keys))
      call("Input.dispatchKeyEvent", {{"type", "keyDown"}, {"key", key}, {"text", key == "Enter" ? "\r" : ""}});
  }
  void click(const std::string& selector) { value_of("document.querySelector('" + selector + "').click()"); }

  /// The pieces on a board, read from the shapes that are drawn and their places. A square is 40 units wide.
  Set<Piece> pieces_in(const std::string& selector) {
    return pieces(value_of("[...document.querySelector('" + selector + R"js(').querySelectorAll('use')].map((u) =>
        (u.classList.contains('white') ? u.href.baseVal[1].toUpperCase() : u.href.baseVal[1]) +
        'abcdefgh'[u.x.baseVal.value / 40] + (8 - u.y.baseVal.value / 40)).join(' '))js")
                      .get<std::string>());
  }
  /// The squares of the board that have this CSS class.
  std::string marked(const std::string& mark) {
    return value_of("[...document.querySelectorAll('#board ." + mark + "')].map((r) => r.dataset.square).join(' ')");
  }

  /// The lines of the call tree that are not folded away, as the terminal has them but for the spaces.
  std::vector<std::string> tree_lines() {
    return value_of(R"js([...document.querySelectorAll('#tree .call')]
        .filter((line) => !(line.matches('summary') ? line.parentElement.parentElement : line).closest('details:not([open])'))
        .map((line) => line.textContent.replace('←', '<-').trim()))js");
  }

  /// Whether the letters of a word in an element are drawn from left to right.
  bool reads_forwards(const std::string& selector, const std::string& word) {
    return value_of(fmt::format(R"js({{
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

  bool fits_a_phone() {
    call("Emulation.setDeviceMetricsOverride",
         {{"width", 360}, {"height", 700}, {"deviceScaleFactor", 1}, {"mobile", false}});
    return value_of("document.documentElement.scrollWidth") <= 360;
  }

 private:
  json receive() {
    const auto line = chromium_.read_line(support::after(120));
    if (not line) FAIL("Chromium " << chromium_.how_it_ended());
    json message = json::parse(*line);
    loaded_ = loaded_ or message.value("method", "") == "Page.loadEventFired";
    return message;
  }

  support::Process chromium_;
  std::string session_;
  int id_ = 0;
  bool loaded_ = false;
};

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
  CHECK_THAT(page.text_of("#contracts .bad"), has("BM`pre_find_piece"));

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
  page.click("#first");
  page.click("#next");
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
  page.press("ArrowLeft ArrowLeft ArrowLeft");
  CHECK(page.pieces_in("#board") == after("e4 c5").board.board_state);
  page.press("v End");
  CHECK(page.text_of("#caption") == "2. Ke3 is not played");
  CHECK_THAT(page.text_of("#tree .decides"), has("PM`king_move_pattern(Ke1, obstacles) = {@e2}"));
  page.press("Home End");
  CHECK(page.text_of("#fen") == to_fen(after("e4 e5 Nf3")));
  CHECK(page.tree_lines().empty());

  page.press("f");
  const auto turned = [](Piece p) { return Piece{p.type, {9 - p.square.x, 9 - p.square.y}, p.color}; };
  CHECK(page.pieces_in("#board") == image(after("e4 e5 Nf3").board.board_state, turned));
  CHECK(page.value_of("document.querySelector('#board [data-square=g1]').getAttribute('x')") == "40");
  page.click("#flip");
  CHECK(page.pieces_in("#board") == after("e4 e5 Nf3").board.board_state);
  CHECK(page.fits_a_phone());
}

TEST_CASE("The replay page has the terminal's call tree, foldable, and the clause that failed", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh.write("a.pgn",
           "1. d4 e6 2. Nc3 Bb4 3. Ne4 *\n\n1. e4 (1. Nf3 g5 2. a3 g4 3. f4 gxf3 4. e4) e5 *\n\n"
           "1. f4 e5 2. fxe5 f6 3. exf6 Kf7 4. fxg7 Kxg7 5. e3 Kf7 6. Be2 a6 7. Nh3 a5 8. O-O Kg7 *");
  sh("chess-spec replay --rules original --html page.html a.pgn", 3);
  Browser page{sh, "page.html"};
  const MoveTree tree = move_tree(original, after("d4 e6 Nc3 Bb4"), "Ne4");
  const auto shown = page.tree_lines();
  REQUIRE(shown.size() == tree.lines.size());
  for (std::size_t i = 0; i < shown.size(); ++i)
    CHECK_THAT(shown[i], has(tree.lines[i].text) and has(tree.lines[i].note));
  CHECK_THAT(page.text_of("#clause"),
             has("pre_move fails") and has(tree.failed.value().words) and has("spec/game.cpp:"));
  CHECK(page.fits_a_phone());

  page.value_of("document.querySelector('#tree details:not([open]) > summary').focus()");
  page.press("Enter");
  CHECK(page.tree_lines().size() > shown.size());
  page.click("#tree summary");
  CHECK(page.tree_lines().size() == 1);

  page.press("n");
  CHECK(page.text_of("#caption") == "3... gxf3 is not played");
  CHECK_THAT(page.text_of("#tree .decides"), has("BM`inv_BoardState(state[-Pf4 -pg4 +pf3]) = false"));
  CHECK_THAT(page.text_of("#clause"), has("inv_BoardState fails: no two pieces share a square (FIDE 3.1)") and
                                          has("Nf3,pf3") and has("spec/board.cpp:"));

  // O-O is respelled as O-O+, which the published reader cannot take.
  page.press("n End");
  CHECK(page.text_of("#caption") == "8... Kg7");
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
  CHECK(page.reads_forwards("#title", "Boris"));
  CHECK(page.reads_forwards("nav", "Boris"));
  CHECK(page.reads_forwards("section", "Oslo"));
  CHECK_THAT(page.text_of("section"), has("Oslo \\u202e"));
  CHECK(page.reads_forwards("#moves", "well"));
  CHECK(page.reads_forwards("#moves", "e4"));

  page.press("n");
  CHECK_FALSE(page.reads_forwards("#title", "משה"));
  CHECK(page.value_of("{const [w, b] = document.querySelectorAll('#title bdi'); w.offsetLeft < b.offsetLeft}") == true);
}

TEST_CASE("The replay page marks findings, shows results and clocks, and filters its list", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh.write("a.pgn",
           "[White \"Anna\"]\n1. e4 {[%clk 0:03:00] quick} e5 {[%eval 0.2] [%clk 0:02:58]} 1/2-1/2\n"
           "[White \"Boris\"]\n1. f3 e5 2. g4 Qh4# 1-0\n[White \"Nona\"]\n1. d4 0-1\n");
  sh("chess-spec replay --html page.html a.pgn");
  Browser page{sh, "page.html"};
  const auto listed = [&] {
    return page.value_of("[...document.querySelectorAll('nav button')].filter((b) => b.offsetHeight).length")
        .get<int>();
  };
  CHECK(page.text_of("nav .doubted") == "1-0 · ok, with a finding · game 2");
  CHECK_THAT(page.text_of(".finding"), has("the board shows checkmate, which is 0-1"));
  page.press("n End");
  CHECK(page.text_of("#result") == "1/2-1/2");
  CHECK(page.text_of("#clocks") == "White0:03:00Black0:02:58");
  CHECK_THAT(page.text_of("#moves"), has("quick") and not has("[%"));
  CHECK(listed() == 3);
  page.value_of("document.querySelector('#search').focus()");
  page.press("n");  // In the search box this key is typing, and no command.
  CHECK(page.text_of("#title") == "Anna - ?");
  page.call("Input.insertText", {{"text", "nona"}});
  CHECK(listed() == 1);
  CHECK(page.text_of("#title") == "Nona - ?");
  page.value_of(R"js(document.querySelector('#search').value = '';
                     document.querySelector('#standing').value = 'doubted';
                     document.querySelector('#standing').dispatchEvent(new Event('change')))js");
  CHECK(listed() == 1);
  CHECK(page.text_of("#title") == "Boris - ?");
  CHECK(page.fits_a_phone());
}

TEST_CASE("The errata page shows both answers to each witness", "[browser]") {
  if (lacks("chromium")) return;
  const Shell sh;
  sh("chess-spec errata --html page.html");
  Browser page{sh, "page.html"};
  CHECK(page.value_of("document.querySelectorAll('section').length") == 10);
  CHECK(page.pieces_in("#pawn-jump .answer:first-child") == after("Nf3 a6 f4", "", original).board.board_state);
  CHECK(page.pieces_in("#pawn-jump .answer:last-child") == after("Nf3 a6").board.board_state);
  CHECK_THAT(page.text_of("#pawn-jump .answer:last-child"), has("f4 is illegal"));
  CHECK(page.fits_a_phone());
}

}  // namespace chess_spec::testing
