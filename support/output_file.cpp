#include "chess_spec/support/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>
#include <gsl/narrow>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

/// The open OutputFiles that are not standard output, and still have a reader.
std::atomic<int> named_outputs = 0;

/// "-" stands for the descriptor `standard`.
std::optional<FileStatus> status_of(const std::string& path, int standard) {
  FileStatus status{};
  if ((path == "-" ? ::fstat(standard, &status) : ::stat(path.c_str(), &status)) != 0) return std::nullopt;
  return status;
}

bool is_one_file(const std::optional<FileStatus>& a, const std::optional<FileStatus>& b) {
  return a and b and a->st_dev == b->st_dev and a->st_ino == b->st_ino;
}

bool is_descriptor_path(const fs::path& path) {
  std::error_code error;
  return fs::equivalent(path.parent_path(), "/proc/self/fd", error);
}

/// Where the path's links lead, even if nothing is there yet. A descriptor's link is not followed.
fs::path followed(const std::string& name) {
  constexpr int most_links = 40;
  std::error_code error;
  fs::path path = fs::absolute(name, error);
  for (int links = 0; links < most_links and not is_descriptor_path(path) and fs::is_symlink(path, error); ++links)
    path = path.parent_path() / fs::read_symlink(path, error);
  const fs::path folder = fs::canonical(path.parent_path(), error);
  return error ? path : folder / path.filename();
}

/// The stream of this process that the path names. Opening it afresh would wipe out what >> is to keep.
std::optional<int> descriptor_named(const std::string& path) {
  if (path == "-") return STDOUT_FILENO;
  const auto status = status_of(path, STDOUT_FILENO);
  if (not status) return std::nullopt;
  if (const fs::path end = followed(path); is_descriptor_path(end)) {
    if (const auto number = number_in(end.filename().string())) return gsl::narrow<int>(*number);
  }
  for (const int standard : {STDOUT_FILENO, STDERR_FILENO}) {
    if (S_ISREG(status->st_mode) and is_one_file(status, status_of("-", standard))) return standard;
  }
  return std::nullopt;
}

}  // namespace

void reserve_standard_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

bool is_standard_output(const std::string& path) { return descriptor_named(path) == STDOUT_FILENO; }

bool is_same_target(const std::string& one, const std::string& other) {
  return is_one_file(status_of(one, STDOUT_FILENO), status_of(other, STDOUT_FILENO)) or
         followed(one) == followed(other);
}

std::string scratch_name() {
  std::random_device random;
  return fmt::format("chess-spec-{:08x}{:08x}", random(), random());
}

OutputFile::OutputFile(const std::string& path, const std::vector<std::string>& inputs)
    : name_{path == "-" ? "standard output" : path} {
  if (path.empty()) throw OutputError{"cannot write a file whose name is empty"};
  const auto target = status_of(path, STDOUT_FILENO);
  for (const std::string& input : inputs) {
    if (target and S_ISREG(target->st_mode) and is_one_file(target, status_of(input, STDIN_FILENO)))
      throw OutputError{fmt::format("cannot write {}: it is also an input", name_)};
  }
  if (const auto descriptor = descriptor_named(path)) {
    file_ = descriptor == STDOUT_FILENO ? stdout : ::fdopen(::fcntl(*descriptor, F_DUPFD_CLOEXEC, 0), "w");
  } else if (target and not S_ISREG(target->st_mode)) {
    file_ = std::fopen(path.c_str(), "we");
  } else if (not target or ::access(path.c_str(), W_OK) == 0) {
    open_draft(path);
    if (file_ != nullptr and target) ::fchmod(fileno(file_), target->st_mode & 0777U);
  }
  if (file_ == nullptr) fail();
  if (file_ != stdout) ++named_outputs;
}

/// Beside the file that a link leads to, so that renaming is atomic and the link stays.
void OutputFile::open_draft(const std::string& path) {
  target_ = followed(path);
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

void OutputFile::write_failed() {
  const bool only_a_report_is_lost = errno == EBADF and file_ == stdout and named_outputs > 0;
  if (errno != EPIPE and not only_a_report_is_lost) fail();
  reader_gone_ = true;
  if (file_ != stdout) --named_outputs;
  if (named_outputs == 0) throw ClosedPipe{};
}

void OutputFile::write(std::string_view text) {
  if (not reader_gone_ and not text.empty() and std::fwrite(text.data(), 1, text.size(), file_) != text.size())
    write_failed();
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
