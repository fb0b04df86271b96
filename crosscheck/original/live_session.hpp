#pragma once

// One run of `crosscheck original`. It starts VDMJ, compares its answers with those of the C++, shrinks the
// disagreements, and saves a recording on request.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/questions/plan.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"
#include "chess_spec/support/output_file.hpp"

namespace chess_spec::crosscheck {

struct LivePlan {
  std::filesystem::path model;  ///< the folder that holds Board.vdmpp
  Jars jars;
  LiveOptions questions;
  double timeout_seconds;
  bool fail_fast;
  std::string recording_path;  ///< "" for no recording
};

/// Is told how many answers there have been, and about what share of all the questions that is.
using LiveProgress = std::function<void(std::uint64_t answers, double share)>;

class LiveSession {
 public:
  /// Starts VDMJ. Throws ProcessError if that fails, and OutputError if the recording cannot be written.
  explicit LiveSession(LivePlan plan);

  /// Makes a comparison for this model, without any answers yet.
  [[nodiscard]] Comparison new_comparison() const;

  /// Adds VDMJ's answers to `comparison`, which keeps them even if this throws. Gives a line on how far each kind of
  /// question got, or "" if --fail-fast ended the run.
  std::string compare(Comparison& comparison, const LiveProgress& progress);

 private:
  /// The original's own game files are not ours to record, so a question about one of them is not `recordable`.
  void add_answer(Comparison& comparison, const Question& question, const Reply& reply, bool recordable = true);
  /// Gives how far the stream got, in words. `on_answer` is told how many of its questions have been answered.
  std::string ask_stream(Comparison& comparison, const PlannedStream& planned,
                         const std::function<void(std::size_t)>& on_answer);
  void look_closer(Comparison& comparison, const Disagreement& found);
  [[nodiscard]] bool must_stop(const Comparison& comparison) const;

  LivePlan plan_;
  std::optional<support::OutputFile> recording_file_;  ///< opened first, because VDMJ takes seconds to start
  Vdmj vdmj_;
  Recording recording_;
};

}  // namespace chess_spec::crosscheck
