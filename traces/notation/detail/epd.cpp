#include "chess_spec/traces/notation/detail/epd.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::traces::detail {

/// EPD has four fields, and then operations that each end in a semicolon (PGN 16.2). Test suites put the clocks
/// between.
std::vector<std::string> fen_fields(std::string_view text) {
  std::string unquoted;
  bool in_string = false;
  for (const char c : text) {
    in_string = in_string != (c == '"');
    if (not in_string or c == '"') unquoted += c;
  }
  const auto words = support::words_of(support::replaced(unquoted, ";", " ; "));
  const auto is_opcode = [&](std::size_t i) {
    return i >= 4 and support::is_letter(words[i][0]) and
           (text.find(';') != std::string_view::npos or in_elems(words[i], support::words_of("am bm fmvn hmvc id")));
  };
  std::vector<std::string> fields;
  while (fields.size() < words.size() and words[fields.size()] != ";" and not is_opcode(fields.size()))
    fields.push_back(words[fields.size()]);
  for (std::size_t i = fields.size(); i + 1 < words.size() and fields.size() >= 4; ++i) {
    if (words[i] != "hmvc" and words[i] != "fmvn") continue;
    while (fields.size() < 6) fields.emplace_back(fields.size() == 4 ? "0" : "1");
    fields[words[i] == "hmvc" ? 4 : 5] = words[i + 1];
  }
  return fields;
}

}  // namespace chess_spec::traces::detail
