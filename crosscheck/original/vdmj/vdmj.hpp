#pragma once

// Runs the user's VDM++ model on the interpreter VDMJ. Bridge.java, in the folder above, is the other end.

#include <filesystem>
#include <memory>
#include <string>
#include <variant>

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/source/sources.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/scratch_folder.hpp"

namespace chess_spec::crosscheck {

/// One JVM with the model loaded, from a scratch copy in which every function is public.
class Vdmj {
 public:
  /// A value as VDMJ prints it, or its error.
  using Output = std::variant<std::string, VdmjError>;

  /// Throws ProcessError if Java is missing or the model is rejected.
  Vdmj(const std::filesystem::path& model, const Jars& jars, double timeout_seconds);

  [[nodiscard]] const Edition& edition() const { return edition_; }
  /// Throws ProcessError, which names the question.
  Reply ask(const Question& asked);
  /// Evaluates any expression. VDMJ may take `timeout_factor` times as long as usual.
  Output paste(const std::string& expression, double timeout_factor = 1);

 private:
  struct BridgeLine;

  void start_java(const std::filesystem::path& model, const Jars& jars, const Sources& sources);
  void wait_until_ready(const std::filesystem::path& model);
  BridgeLine next_bridge_line(support::Clock::time_point deadline);
  [[noreturn]] void throw_how_java_ended();
  [[nodiscard]] std::string failing_definition(const std::string& calls) const;
  Output run(const Question& asked);
  [[nodiscard]] CompactTerm value_for(const Question& asked, const std::string& printed) const;

  support::ScratchFolder scratch_;
  std::unique_ptr<support::Process> java_;
  double timeout_seconds_;
  Edition edition_;
  std::string console_;  ///< what the model printed before the last answer
};

}  // namespace chess_spec::crosscheck
