#pragma once

// Puts questions to a running VDMJ, and shares the time among the streams of questions.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

struct LiveOptions {
  Rules rules = Rules::original();
  std::uint64_t seed = 0;
  double seconds = 60;
  std::optional<std::size_t> most_calls;  ///< of each function; by default 2,000, or a million if it has changed
  std::size_t most_plies = 1'000'000;     ///< of random games
  std::vector<std::string> pgn_files;
};

/// Is told of each reply, and says whether to go on. The original's own game files are not ours to record, so a
/// question about one of them is not `recordable`.
using ReplyListener = std::function<bool(const Question&, const Reply&, bool recordable)>;

/// Questions VDMJ until the time is up. What differs from the pinned edition comes first, and gets most time. Each
/// function, each witness and each log is asked about even if that takes longer. Gives a line on how far each kind of
/// question got, or "" if the listener ended the run.
std::string question_vdmj(Vdmj& vdmj, const std::filesystem::path& model, const LiveOptions& options,
                          const ReplyListener& listener);

}  // namespace chess_spec::crosscheck
