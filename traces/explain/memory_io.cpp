#include "chess_spec/traces/explain/memory_io.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <string>
#include <variant>
#include <vector>
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {

String MemoryIO::freadval(const String& filename) {
  const auto file = files.find(filename);
  if (file == files.end()) throw support::InputError{"there is no file " + filename};
  return file->second;
}

void MemoryIO::fecho(const String& filename, const String& text, FileDirective fdir) {
  if (fdir == FileDirective::start) files[filename].clear();
  files[filename] += text;
}

std::vector<std::string> logged_moves(const String& log) {
  const std::size_t heading_end = log.find('"', log.rfind("PGN:"));
  return support::words_of(support::replaced(log.substr(std::min(heading_end, log.size())), "\"", ""));
}

}  // namespace chess_spec::traces
