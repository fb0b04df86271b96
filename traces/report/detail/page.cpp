#include "chess_spec/traces/report/detail/page.hpp"

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/report/detail/page_files.hpp"
#include "chess_spec/traces/report/replay_page.hpp"

namespace chess_spec::traces::detail {

support::Json square_names(const std::vector<Coordinate>& squares) {
  return seq_image(squares, [](Coordinate square) { return name_of(square); });
}

std::string html_page(std::string_view title, std::initializer_list<std::string_view> scripts, const std::string& json) {
  namespace files = chess_spec::detail;
  std::string script{files::common_js()};
  script += files::board_js();
  for (const std::string_view own_script : scripts) script += own_script;

  std::string text = support::replaced(std::string{files::page_html()}, "{{title}}", title);
  text = support::replaced(text, "{{style}}", files::style_css());
  text = support::replaced(text, "{{script}}", script);
  // The data has text from game files. It goes in last, so that no placeholder in it is filled, and it has no "<", so
  // that it cannot end its element.
  return support::replaced(text, "{{data}}", support::replaced(json, "<", "\\u003c"));
}

}  // namespace chess_spec::traces::detail
