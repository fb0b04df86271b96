#include "chess_spec/support/output_file.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <random>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

using FileStatus = struct stat;

bool find_status(const std::string& path, int standard, FileStatus& status) {
  return (path == "-" ? ::fstat(standard, &status) : ::stat(path.c_str(), &status)) == 0;
}

}  // namespace

OutputFile::OutputFile(const std::string& path, const std::vector<std::string>& inputs)
    : name_{path == "-" ? "standard output" : path} {
  FileStatus target{};
  const bool exists = find_status(path, STDOUT_FILENO, target);
  for (const std::string& input : inputs) {
    FileStatus source{};
    if (exists and S_ISREG(target.st_mode) and find_status(input, STDIN_FILENO, source) and
        source.st_dev == target.st_dev and source.st_ino == target.st_ino) {
      throw OutputError{fmt::format("cannot write {}: it is also an input", name_)};
    }
  }
  if (path == "-") {
    file_ = stdout;
  } else if (exists and not S_ISREG(target.st_mode)) {
    file_ = std::fopen(path.c_str(), "we");
  } else if (not exists or ::access(path.c_str(), W_OK) == 0) {
    // Beside the file that a link leads to, so that renaming is atomic and the link stays.
    std::error_code error;
    const auto resolved = std::filesystem::weakly_canonical(path, error);
    target_ = error ? path : resolved.string();
    draft_ =
        std::filesystem::path{target_}.replace_filename(fmt::format(".chess-spec-{:08x}.part", std::random_device{}()));
    file_ = std::fopen(draft_.c_str(), "wxe");
    if (file_ != nullptr and exists) ::fchmod(fileno(file_), target.st_mode & 0777U);
  }
  if (file_ == nullptr) fail();
}

OutputFile::~OutputFile() {
  if (file_ != stdout) static_cast<void>(std::fclose(file_));
  if (not draft_.empty()) ::unlink(draft_.c_str());
}

void OutputFile::fail() const {
  if (errno == EPIPE) throw ClosedPipe{};
  throw OutputError{fmt::format("cannot write {}: {}", name_, system_error_text())};
}

void OutputFile::write(std::string_view text) {
  if (not text.empty() and std::fwrite(text.data(), 1, text.size(), file_) != text.size()) fail();
}

void OutputFile::flush() {
  if (std::fflush(file_) != 0) fail();
}

void OutputFile::commit() {
  flush();
  if (draft_.empty()) return;
  if (::fsync(fileno(file_)) != 0 or std::rename(draft_.c_str(), target_.c_str()) != 0) fail();
  draft_.clear();
}

bool OutputFile::is_terminal() const { return ::isatty(fileno(file_)) == 1; }

}  // namespace chess_spec::support
