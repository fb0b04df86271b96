#pragma once

#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The reader of a pipe has gone, which ends a run without complaint. It is not thrown while a named OutputFile still
/// needs the run to go on: what the pipe would have got is then dropped.
struct ClosedPipe {};

/// A standard stream that is closed gets a stand-in that fails, or the next file to be opened would take its place.
void reserve_standard_streams();
/// A file that replaces its target only on commit(). A device, a pipe, or a stream that the process was given ("-",
/// /dev/stderr, /dev/fd/3) is written directly.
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
  /// False if it is written directly.
  [[nodiscard]] bool is_draft() const { return not draft_.empty(); }

 private:
  void open_draft(const std::string& path);
  void write_failed();
  [[noreturn]] void fail() const;

  std::string name_;
  std::string target_;
  std::string draft_;
  std::optional<Leftover> leftover_;
  std::FILE* file_ = nullptr;
  bool reader_gone_ = false;
};

}  // namespace chess_spec::support
