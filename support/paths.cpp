#include "chess_spec/support/paths.hpp"

#include <sys/stat.h>
#include <unistd.h>
#include <gsl/narrow>

#include <filesystem>
#include <optional>
#include <string>
#include <system_error>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

using FileStatus = struct stat;

std::optional<FileStatus> status_of_stream(int descriptor) {
  FileStatus status{};
  if (::fstat(descriptor, &status) != 0) return std::nullopt;
  return status;
}

/// The path "-" stands for the descriptor `standard`.
std::optional<FileStatus> status_of(const std::string& path, int standard) {
  if (path == "-") return status_of_stream(standard);
  FileStatus status{};
  if (::stat(path.c_str(), &status) != 0) return std::nullopt;
  return status;
}

bool is_one_file(const std::optional<FileStatus>& a, const std::optional<FileStatus>& b) {
  return a and b and a->st_dev == b->st_dev and a->st_ino == b->st_ino;
}

bool is_descriptor_path(const std::filesystem::path& path) {
  std::error_code error;
  return std::filesystem::equivalent(path.parent_path(), "/proc/self/fd", error);
}

}  // namespace

std::filesystem::path following_links(const std::string& path) {
  namespace fs = std::filesystem;
  constexpr int most_links = 40;  // as in Linux; links may form a loop
  std::error_code error;
  fs::path end = fs::absolute(path, error);
  for (int links = 0; links < most_links and not is_descriptor_path(end) and fs::is_symlink(end, error); ++links)
    end = end.parent_path() / fs::read_symlink(end, error);
  const fs::path folder = fs::canonical(end.parent_path(), error);
  return error ? end : folder / end.filename();
}

std::optional<int> descriptor_named(const std::string& path) {
  if (path == "-") return STDOUT_FILENO;
  const auto status = status_of(path, STDOUT_FILENO);
  if (not status) return std::nullopt;
  if (const std::filesystem::path end = following_links(path); is_descriptor_path(end)) {
    if (const auto number = number_in(end.filename().string())) return gsl::narrow<int>(*number);
  }
  for (const int standard : {STDOUT_FILENO, STDERR_FILENO}) {
    if (S_ISREG(status->st_mode) and is_one_file(status, status_of_stream(standard))) return standard;
  }
  return std::nullopt;
}

bool is_standard_output(const std::string& path) { return descriptor_named(path) == STDOUT_FILENO; }

bool is_same_target(const std::string& one, const std::string& other) {
  return is_one_file(status_of(one, STDOUT_FILENO), status_of(other, STDOUT_FILENO)) or
         following_links(one) == following_links(other);
}

bool would_overwrite(const std::string& output, const std::string& input) {
  const auto target = status_of(output, STDOUT_FILENO);
  return target and S_ISREG(target->st_mode) and is_one_file(target, status_of(input, STDIN_FILENO));
}

}  // namespace chess_spec::support
