#pragma once

#include <sys/stat.h>

#include <filesystem>
#include <optional>
#include <string>

namespace chess_spec::support {

using FileStatus = struct stat;

std::optional<FileStatus> status_of(const std::string& path, int standard);
bool is_one_file(const std::optional<FileStatus>& a, const std::optional<FileStatus>& b);
std::filesystem::path followed(const std::string& name);
std::optional<int> descriptor_named(const std::string& path);
/// Whether the path is "-", or another name for standard output, such as /dev/stdout.
bool is_standard_output(const std::string& path);
/// Whether two targets are one file, which need not exist yet.
bool is_same_target(const std::string& one, const std::string& other);

}  // namespace chess_spec::support
