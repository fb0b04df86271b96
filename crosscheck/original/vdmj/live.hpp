#pragma once

#include <rapidcheck.h>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

struct LiveOptions {
  Rules rules = Rules::original();
  std::uint64_t seed = 0;
  double seconds = 60;
  std::optional<std::size_t> most_calls;  ///< of each function; by default 2,000, and no limit if it has changed
  std::size_t most_plies = 1'000'000;     ///< of random games
  std::vector<std::string> pgn_files;
};

/// Those on which the defects' witnesses turn.
std::deque<Question> witness_questions(Rules rules);

/// Is told of each reply, and says whether to go on. Those about the original's own game files are not ours to record.
using ReplyListener = std::function<bool(const Question&, const Reply&, bool recordable)>;

/// Questions VDMJ until the time is up, sharing it among functions, witnesses, games and logs. What differs from the
/// pinned edition comes first, and gets most. Each function and each witness's last ply is asked about even if that
/// takes longer. Gives a line on how far each kind got.
std::string question_vdmj(Vdmj& vdmj, const std::filesystem::path& model, const LiveOptions& options,
                          const ReplyListener& listener);

}  // namespace chess_spec::crosscheck
