#include "chess_spec/support/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/paths.hpp"
#include "chess_spec/support/scratch_folder.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

namespace fs = std::filesystem;

/// Counts the open OutputFiles that are not standard output, and still have a reader.
std::atomic<int> named_outputs = 0;

}  // namespace

void reserve_standard_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

OutputFile::OutputFile(const std::string& path, const std::vector<std::string>& inputs)
    : name_{path == "-" ? "standard output" : path} {
  if (path.empty()) throw OutputError{"cannot write a file whose name is empty"};
  for (const std::string& input : inputs) {
    if (would_overwrite(path, input)) throw OutputError{fmt::format("cannot write {}: it is also an input", name_)};
  }
  open(path);
  if (file_ == nullptr) fail();
  if (file_ != stdout) ++named_outputs;
}

/// Sets `file_`, or leaves the cause of a failure in errno.
void OutputFile::open(const std::string& path) {
  struct stat target {};
  if (const auto descriptor = descriptor_named(path)) {
    // Opening the path afresh would wipe out what the shell's >> is to keep.
    file_ = descriptor == STDOUT_FILENO ? stdout : ::fdopen(::fcntl(*descriptor, F_DUPFD_CLOEXEC, 0), "w");
  } else if (::stat(path.c_str(), &target) != 0) {
    open_draft(path);
  } else if (not S_ISREG(target.st_mode)) {
    file_ = std::fopen(path.c_str(), "we");
  } else if (::access(path.c_str(), W_OK) == 0) {
    open_draft(path);
    ::fchmod(fileno(file_), target.st_mode & 0777U);  // the new file keeps the permissions of the old one
  }
}

/// The draft lies beside the file that a link leads to, so that renaming is atomic and the link stays.
void OutputFile::open_draft(const std::string& path) {
  target_ = following_links(path);
  draft_ = fs::path{target_}.replace_filename(fmt::format(".{}.part", scratch_name()));
  leftover_.emplace(draft_);
  file_ = std::fopen(draft_.c_str(), "wxe");
  if (file_ != nullptr) return;
  const std::string cause = system_error_text();
  throw OutputError{fmt::format("cannot write {}: no file can be made in the folder {}: {}", name_,
                                fs::path{target_}.parent_path().string(), cause)};
}

OutputFile::~OutputFile() {
  if (file_ == stdout) return;
  if (not reader_gone_) --named_outputs;
  static_cast<void>(std::fclose(file_));
  if (is_draft()) ::unlink(draft_.c_str());
}

void OutputFile::fail() const { throw OutputError{fmt::format("cannot write {}: {}", name_, system_error_text())}; }

/// Throws, unless only this file's reader has gone and another file is still being written.
void OutputFile::write_failed() {
  const bool only_a_report_is_lost = errno == EBADF and file_ == stdout and named_outputs > 0;
  if (errno != EPIPE and not only_a_report_is_lost) fail();
  reader_gone_ = true;
  if (file_ != stdout) --named_outputs;
  if (named_outputs == 0) throw ClosedPipe{};
}

void OutputFile::write(std::string_view text) {
  if (reader_gone_ or text.empty()) return;
  if (std::fwrite(text.data(), 1, text.size(), file_) != text.size()) write_failed();
}

void OutputFile::flush() {
  if (not reader_gone_ and std::fflush(file_) != 0) write_failed();
}

void OutputFile::commit() {
  flush();
  if (not is_draft()) return;
  if (::fsync(fileno(file_)) != 0 or std::rename(draft_.c_str(), target_.c_str()) != 0) fail();
  draft_.clear();
}

bool OutputFile::is_terminal() const { return ::isatty(fileno(file_)) == 1; }

}  // namespace chess_spec::support
