#pragma once

// Reads PGN text into games. The moves stay text: only a replay can tell what they mean. For programs that use the
// library, this header also brings in GameFiles.

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/traces/pgn/files.hpp"  // IWYU pragma: export
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// Reads games one at a time, in bounded memory. A bad game comes back with its error, and costs no other.
class PgnReader {
 public:
  /// `read` gives the next bytes, in any encoding that docs/input.md lists, or none at the end. `encoding` names
  /// another as iconv does; an unknown one throws InputError.
  PgnReader(std::string file, std::function<std::string_view()> read, const std::string& encoding = "");
  ~PgnReader();

  /// Nil after the last game.
  std::optional<PgnGame> next();

 private:
  class Parser;
  std::unique_ptr<Parser> parser_;
};

/// All the games in a text.
std::vector<PgnGame> read_pgn(std::string_view bytes, const std::string& file = "", const std::string& encoding = "");

/// The moves in a stretch of bare movetext, without their numbers and signs. Throws InputError for an overlong word.
std::vector<std::string> moves_in(std::string_view movetext);

}  // namespace chess_spec::traces
