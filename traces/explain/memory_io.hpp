#pragma once

// Lets the model's Runner play a game without touching the disk, and reads the log that it writes.

#include <map>
#include <string>
#include <vector>

#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::traces {

/// Keeps the files and the console of Runner in memory.
class MemoryIO final : public IO {
 public:
  String freadval(const String& filename) override;
  void fecho(const String& filename, const String& text, FileDirective fdir) override;
  void print(const String& text) override { console += text; }

  std::map<String, String> files;  ///< an input holds its movetext without the quotes
  String console;
};

/// The moves with which Runner's log ends.
std::vector<std::string> logged_moves(const String& log);

}  // namespace chess_spec::traces
