#include "helpers/browser.hpp"

#include <unistd.h>
#include <nlohmann/json.hpp>

#include <cctype>
#include <map>
#include <string>

#include "catch.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

using nlohmann::json;

std::string element_script(const std::string& selector) { return "document.querySelector('" + selector + "')"; }

/// The number by which the browser knows what to do with a key.
int key_code(const std::string& key) {
  static const std::map<std::string, int> named{{"Enter", 13},     {"Escape", 27},     {"End", 35},      {"Home", 36},
                                                {"ArrowLeft", 37}, {"ArrowRight", 39}, {"ArrowDown", 40}};
  return key.size() == 1 ? std::toupper(key.front()) : named.at(key);
}

}  // namespace

Browser::Browser(const Shell& sh, const std::string& page)
    : folder_{sh.path()},
      // Messages end in NUL, and travel on descriptors 3 and 4. The sandbox cannot run as root.
      chromium_{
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
  call("Runtime.enable", json::object());
  open(page);
}

void Browser::open(const std::string& page) { load("Page.navigate", {{"url", "file://" + folder_ + '/' + page}}); }

void Browser::reload() { load("Page.reload", json::object()); }

void Browser::go_back() {
  value_of("new Promise((done) => { addEventListener('popstate', () => done(true)); history.back(); })");
}

void Browser::resize(int width, int height) {
  call("Emulation.setDeviceMetricsOverride",
       {{"width", width}, {"height", height}, {"deviceScaleFactor", 1}, {"mobile", false}});
}

void Browser::press(const std::string& keys) {
  for (const std::string& key : support::words_of(keys)) {
    json event{{"type", "keyDown"}, {"key", key}, {"windowsVirtualKeyCode", key_code(key)}};
    if (key.size() == 1) event["text"] = key;
    if (key == "Enter") event["text"] = "\r";
    call("Input.dispatchKeyEvent", event);
  }
}

void Browser::type(const std::string& text) { call("Input.insertText", {{"text", text}}); }

void Browser::click(const std::string& selector) {
  json event = value_of("{ const node = " + element_script(selector) + R"js(;
      node.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = node.getBoundingClientRect();
      ({ x: x + width / 2, y: y + height / 2, button: 'left', clickCount: 1 }) })js");
  for (const char* type : {"mousePressed", "mouseReleased"}) {
    event["type"] = type;
    call("Input.dispatchMouseEvent", event);
  }
}

void Browser::focus(const std::string& selector) { value_of(element_script(selector) + ".focus()"); }

json Browser::value_of(const std::string& script) {
  json reply = call("Runtime.evaluate", {{"expression", script}, {"returnByValue", true}, {"awaitPromise", true}});
  if (reply.contains("exceptionDetails")) FAIL(script << " gives " << reply["result"].dump());
  return reply["result"]["value"];
}

std::string Browser::text_of(const std::string& selector) {
  return value_of(element_script(selector) + ".textContent");
}

std::string Browser::texts_of(const std::string& selector) {
  return value_of("[...document.querySelectorAll('" + selector + "')].map((node) => node.textContent).join('|')");
}

Set<Piece> Browser::pieces_in(const std::string& selector) {
  // A square is 40 units wide.
  return pieces(value_of("[..." + element_script(selector) + R"js(.querySelectorAll('use')].map((u) =>
      (u.classList.contains('white') ? u.href.baseVal[1].toUpperCase() : u.href.baseVal[1]) +
      'abcdefgh'[u.x.baseVal.value / 40] + (8 - u.y.baseVal.value / 40)).join(' '))js")
                    .get<std::string>());
}

std::string Browser::marked(const std::string& mark) {
  return value_of("[...document.querySelectorAll('#board ." + mark + "')].map((r) => r.dataset.square).join(' ')");
}

bool Browser::fits_a_phone() {
  resize(360, 700);
  return value_of("document.documentElement.scrollWidth") <= 360;
}

json Browser::call(const std::string& method, const json& parameters) {
  json request{{"id", ++id_}, {"method", method}, {"params", parameters}};
  if (not session_.empty()) request["sessionId"] = session_;
  chromium_.send(request.dump() + '\0');
  for (;;) {
    const json reply = receive();
    if (reply.value("id", 0) == id_) return reply.at("result");
  }
}

json Browser::receive() {
  const auto line = chromium_.read_line(support::after(120));
  if (not line) FAIL("Chromium " << chromium_.how_it_ended());
  json message = json::parse(*line);
  if (message.value("method", "") == "Runtime.exceptionThrown") FAIL_CHECK(*line);
  loaded_ = loaded_ or message.value("method", "") == "Page.loadEventFired";
  return message;
}

void Browser::load(const std::string& method, const json& parameters) {
  loaded_ = false;
  call(method, parameters);
  while (not loaded_) receive();
}

}  // namespace chess_spec::testing
