#pragma once

// Reads one line of what an engine prints in answer to perft. Engines differ, so the reading is lenient.

#include <cstdint>
#include <string>

namespace chess_spec::crosscheck {

struct EngineLine {
  enum class Kind : std::uint8_t {
    blank,
    move_count,  ///< "e2e4: 20"
    total,       ///< "Nodes searched: 400"
    search,      ///< "bestmove e2e4": most engines ignore the word perft, and take the rest for an order to search
    refusal,     ///< "Unknown command: go perft 2"
    other,
  };

  Kind kind;
  std::uint64_t count = 0;  ///< the move's count, or the total
  std::string move = {};    ///< in UCI
};

EngineLine read_engine_line(const std::string& line);

}  // namespace chess_spec::crosscheck
