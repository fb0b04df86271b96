#include "chess_spec/support/paths.hpp"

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

#include "chess_spec/support/scratch_folder.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

namespace fs = std::filesystem;

bool is_descriptor_path(const fs::path& path) {
  std::error_code error;
  return fs::equivalent(path.parent_path(), "/proc/self/fd", error);
}

}  // namespace

/// "-" stands for the descriptor `standard`.
std::optional<FileStatus> status_of(const std::string& path, int standard) {
  FileStatus status{};
  if ((path == "-" ? ::fstat(standard, &status) : ::stat(path.c_str(), &status)) != 0) return std::nullopt;
  return status;
}

bool is_one_file(const std::optional<FileStatus>& a, const std::optional<FileStatus>& b) {
  return a and b and a->st_dev == b->st_dev and a->st_ino == b->st_ino;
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

bool is_standard_output(const std::string& path) { return descriptor_named(path) == STDOUT_FILENO; }

bool is_same_target(const std::string& one, const std::string& other) {
  return is_one_file(status_of(one, STDOUT_FILENO), status_of(other, STDOUT_FILENO)) or
         followed(one) == followed(other);
}

}  // namespace chess_spec::support
