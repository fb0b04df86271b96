#pragma once

// One run of `crosscheck original`. It starts VDMJ, compares its answers with those of the C++, shrinks the
// disagreements, and saves a recording on request.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/vdmj/live.hpp"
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

class LiveSession {
 public:
  /// Starts VDMJ. Throws ProcessError if that fails, and OutputError if the recording cannot be written.
  explicit LiveSession(LivePlan plan);

  /// Makes a comparison for this model, without any answers yet.
  [[nodiscard]] Comparison new_comparison() const;

  /// Adds VDMJ's answers to `comparison`, which keeps them even if this throws. After each answer, `progress` is told
  /// how many there have been. Gives a line on how far each kind of question got.
  std::string compare(Comparison& comparison, const std::function<void(std::uint64_t)>& progress);

 private:
  LivePlan plan_;
  std::optional<support::OutputFile> recording_file_;  ///< opened first, because VDMJ takes seconds to start
  Vdmj vdmj_;
};

}  // namespace chess_spec::crosscheck
