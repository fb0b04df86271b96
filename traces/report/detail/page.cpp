#include "chess_spec/traces/report/detail/page.hpp"

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/report/detail/page_files.hpp"

namespace chess_spec::traces::detail {

support::Json square_names(const std::vector<Coordinate>& squares) {
  return seq_image(squares, [](Coordinate square) { return name_of(square); });
}

std::string html_page(std::string_view title, std::initializer_list<std::string_view> scripts,
                      const std::string& json) {
  namespace files = chess_spec::detail;
  std::string script{files::common_js()};
  script += files::board_js();
  script += files::controls_js();
  for (const std::string_view own_script : scripts) script += own_script;

  std::string text = support::replaced(std::string{files::page_html()}, "{{title}}", title);
  text = support::replaced(text, "{{style}}", files::style_css());
  text = support::replaced(text, "{{script}}", script);
  // The data has text from game files. It goes in last, so that no placeholder in it is filled, and it has no "<", so
  // that it cannot end its element.
  return support::replaced(text, "{{data}}", support::replaced(json, "<", "\\u003c"));
}

}  // namespace chess_spec::traces::detail
