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
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// One JVM with the model loaded, from a scratch copy in which every function is public.
class Vdmj {
 public:
  /// Throws ProcessError if Java is missing or the model is rejected.
  Vdmj(const std::filesystem::path& model, const Jars& jars, double timeout_seconds);

  [[nodiscard]] const Edition& edition() const { return edition_; }
  /// Throws ProcessError, which names the question.
  Reply ask(const Question& asked);
  /// Any expression. The value is as VDMJ prints it.
  Reply paste(const std::string& expression, double timeouts = 1);

 private:
  std::vector<std::string> next_fields(support::Clock::time_point deadline);
  [[nodiscard]] std::string failing_definition(const std::string& calls) const;

  support::ScratchFolder scratch_;
  std::unique_ptr<support::Process> java_;
  double timeout_seconds_;
  Edition edition_;
  std::string console_;  ///< what the model printed before the last answer
};

}  // namespace chess_spec::crosscheck
