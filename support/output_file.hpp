#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::support {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The reader of a pipe has gone, which ends a run without complaint.
struct ClosedPipe {};

/// A file that replaces its target only on commit(). "-" is standard output; a device or pipe is written directly.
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

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  std::string target_;
  std::string draft_;
  std::FILE* file_ = nullptr;
};

}  // namespace chess_spec::support
