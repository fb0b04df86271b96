#pragma once

// The work of `replay`: it replays the games on several threads, prints their reports in order, and writes the files of
// --write and --html.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/report/detail/game_report.hpp"

namespace chess_spec::cli {

enum class WriteAs : std::uint8_t { pgn, vdm };

/// The help in replay.cpp describes each option.
struct ReplayOptions {
  Rules rules;
  std::optional<Variant> variant;  ///< of the games whose tags name none
  std::vector<std::string> files;
  std::string encoding;
  std::optional<std::string> piece_letters;
  std::vector<expressions::Assertion> assertions;
  unsigned jobs;
  bool fast;
  Format format;
  traces::detail::FailOn fail_on;
  bool quiet;
  bool lists_notes;
  bool coverage;
  std::string games_path;  ///< of --write, or ""
  WriteAs write_as;
  std::string page_path;  ///< of --html, or ""
};

/// Gives the exit status. Throws InputError if the options contradict each other.
int run_replay(const ReplayOptions& options);

}  // namespace chess_spec::cli
