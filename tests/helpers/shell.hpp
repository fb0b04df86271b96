#pragma once

// Runs chess-spec and other programs as a user would, from a shell.

#include <string>
#include <string_view>

#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/scratch_folder.hpp"

namespace chess_spec::testing {

inline const std::string source_dir = CHESS_SPEC_SOURCE_DIR;

/// Whether an outside program is missing. If so the test is reported as skipped, and should return.
bool lacks(const std::string& program);

/// What a script wrote to its standard output and its standard error.
struct Ran {
  std::string out;
  std::string err;
};

/// Runs bash in a scratch folder, with chess-spec on PATH and $traces naming the samples.
class Shell {
 public:
  /// The test fails unless the script exits with `status`, so a command that crashes in silence passes nothing.
  /// Any command of a pipeline counts; join others with &&.
  Ran operator()(const std::string& script, int status = 0) const;
  void write(const std::string& name, std::string_view content) const { folder_.write(name, content); }
  [[nodiscard]] std::string read(const std::string& name) const { return support::read_file(folder_.path() / name); }
  [[nodiscard]] std::string path() const { return folder_.path(); }

 private:
  support::ScratchFolder folder_;
};

}  // namespace chess_spec::testing
