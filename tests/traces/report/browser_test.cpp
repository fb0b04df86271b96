// Drives the two pages in headless Chromium, over its DevTools pipe.

#include <unistd.h>

#include <nlohmann/json.hpp>

#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

using nlohmann::json;

class Browser {
 public:
  Browser(const Shell& sh, const std::string& page)
      // Messages end in NUL, and travel on descriptors 3 and 4. The sandbox cannot run as root.
      : chromium_{
            "Chromium",
            {"bash", "-c",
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
  void press(const std::string& key) { call("Input.dispatchKeyEvent", {{"type", "keyDown"}, {"key", key}}); }
  void click(const std::string& selector) { value_of("document.querySelector('" + selector + "').click()"); }

  /// Read from what is drawn, and where.
  Set<Piece> pieces_in(const std::string& selector) {
    return pieces(value_of("[...document.querySelector('" + selector + R"js(').querySelectorAll('use')].map((u) =>
        (u.classList.contains('white') ? u.href.baseVal[1].toUpperCase() : u.href.baseVal[1]) +
        'abcdefgh'[u.x.baseVal.value / 40] + (8 - u.y.baseVal.value / 40)).join(' '))js")
                      .get<std::string>());
  }
  std::string marked(const std::string& mark) {
    return value_of("[...document.querySelectorAll('#board ." + mark + "')].map((r) => r.dataset.square).join(' ')");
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
    const Game expected = after(played += next);
    CHECK(page.text_of("#fen") == to_fen(expected));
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

TEST_CASE("The errata page shows both answers to each witness", "[browser]") {
  const Shell sh;
  sh("chess-spec errata --html page.html");
  Browser page{sh, "page.html"};
  CHECK(page.value_of("document.querySelectorAll('section').length") == 10);
  CHECK(page.pieces_in("#pawn-jump .answer:first-child") == after("Nf3 a6 f4", "", original).board.board_state);
  CHECK(page.pieces_in("#pawn-jump .answer:last-child") == after("Nf3 a6").board.board_state);
  CHECK_THAT(page.text_of("#pawn-jump .answer:last-child"), has("f4 is illegal"));
  CHECK(page.fits_a_phone());
}

TEST_CASE("A big database's page has the failures first, and says what it left out", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", repeated("1. e4 *\n", 250) + "1. e5 *\n");
  const std::string page = sh("chess-spec replay --html - a.pgn", 1).out;
  CHECK_THAT(page, has("Left out: 0 failed games and 51 ok games") and has(R"("games":[{"title":"Game 251")"));
}

}  // namespace chess_spec::testing
