#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/vdmj.hpp"

namespace chess_spec::crosscheck {

struct LiveOptions {
  std::uint64_t seed = 0;
  double seconds = 60;
  std::size_t most_calls = 2000;       ///< of each function
  std::size_t most_plies = 1'000'000;  ///< of random games
  std::vector<std::string> pgn_files;
};

/// Is told of each reply. Those about the original's own game files are not ours to record.
using ReplyListener = std::function<void(const Question&, const Reply&, bool recordable)>;

/// Questions VDMJ until the time is up, sharing it among functions, witnesses, games and logs. Each function and each
/// witness's last ply is asked about even if that takes longer. Gives a line on how far each kind got.
std::string question_vdmj(Vdmj& vdmj, const OriginalPaths& paths, const LiveOptions& options,
                          const ReplyListener& listener);

}  // namespace chess_spec::crosscheck
