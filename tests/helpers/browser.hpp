#pragma once

// Uses a page as a reader would, in headless Chromium.

#include <nlohmann/json.hpp>

#include <string>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/process.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

/// A Chromium that has one page open, and is driven over its DevTools pipe. An error in a script fails the test.
class Browser {
 public:
  /// The `page` is a file in the shell's folder, with a # and a place if need be.
  Browser(const Shell& sh, const std::string& page);

  /// Opens another file, which is quicker than starting another browser.
  void open(const std::string& page);
  void reload();
  /// Goes back to an earlier place on this page.
  void go_back();
  void resize(int width, int height);

  /// Presses each of the keys, whose names have spaces between them. The browser acts on them too, as on real ones.
  void press(const std::string& keys);
  void type(const std::string& text);
  /// Scrolls to an element, and clicks its middle with the mouse.
  void click(const std::string& selector);
  void focus(const std::string& selector);

  nlohmann::json value_of(const std::string& script);
  std::string text_of(const std::string& selector);
  /// The texts of all elements that fit the selector, with | between them.
  std::string texts_of(const std::string& selector);
  /// The pieces on a board, read from the shapes that are drawn and their places.
  Set<Piece> pieces_in(const std::string& selector);
  /// The squares of the board that have this CSS class.
  std::string marked(const std::string& mark);
  bool fits_a_phone();

 private:
  nlohmann::json call(const std::string& method, const nlohmann::json& parameters);
  nlohmann::json receive();
  void load(const std::string& method, const nlohmann::json& parameters);

  std::string folder_;
  support::Process chromium_;
  std::string session_;
  int id_ = 0;
  bool loaded_ = false;
};

}  // namespace chess_spec::testing
