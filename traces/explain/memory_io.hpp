#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"

namespace chess_spec::traces {

/// Files and a console for Runner, in memory.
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
