#pragma once

// Writes files so that a run which fails, or is interrupted, leaves the old file as it was.

#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

/// Output that cannot be written. The message names the cause.
class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The reader of a pipe has gone, which ends a run without complaint. While an OutputFile other than standard
/// output still needs the run to go on, this is not thrown, and the text for the pipe is dropped.
struct ClosedPipe {};

/// Gives each closed standard stream a stand-in that fails. Otherwise the next file to be opened would take its place.
void reserve_standard_streams();
/// The text goes to a draft, a hidden file that replaces the target on commit() and is removed otherwise. A device, a
/// pipe, or a stream that the process was given ("-", /dev/stderr, /dev/fd/3) is written directly.
class OutputFile {
 public:
  /// Throws OutputError if the target cannot be written, or is one of `inputs`.
  explicit OutputFile(const std::string& path, const std::vector<std::string>& inputs = {});
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view text);
  void flush();
  void commit();
  [[nodiscard]] bool is_terminal() const;
  /// Whether the text goes to a draft that has not been committed.
  [[nodiscard]] bool is_draft() const { return not draft_.empty(); }

 private:
  void open(const std::string& path);
  void open_draft(const std::string& path);
  void write_failed();
  [[noreturn]] void fail() const;

  std::string name_;    ///< for messages
  std::string target_;  ///< the path that the draft replaces
  std::string draft_;   ///< the draft's path, or empty
  std::optional<Leftover> leftover_;
  std::FILE* file_ = nullptr;
  bool reader_gone_ = false;
};

}  // namespace chess_spec::support
