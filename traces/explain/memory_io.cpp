#include "chess_spec/traces/explain/memory_io.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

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
  // The moves are in quotation marks, after the last heading "PGN:".
  const std::size_t moves_start = log.find('"', log.rfind("PGN:"));
  return support::words_of(support::replaced(log.substr(std::min(moves_start, log.size())), "\"", ""));
}

}  // namespace chess_spec::traces
