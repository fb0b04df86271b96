#pragma once

// Finds the file or stream that an output path leads to, through links and under other names. The path "-" stands for
// standard output, or for standard input where it names an input.

#include <filesystem>
#include <optional>
#include <string>

namespace chess_spec::support {

/// The absolute path that the links lead to, even if no file is there yet. A link in /proc/self/fd is not followed.
std::filesystem::path following_links(const std::string& path);

/// The descriptor of this process that the path names, if any: "-", /dev/fd/3, or the file that standard output or
/// standard error is redirected to.
std::optional<int> descriptor_named(const std::string& path);

/// Whether the path is "-", or another name for standard output, such as /dev/stdout.
bool is_standard_output(const std::string& path);

/// Whether two outputs are one file, which need not exist yet.
bool is_same_target(const std::string& one, const std::string& other);

/// Whether the output is a regular file, and the same file as the input.
bool would_overwrite(const std::string& output, const std::string& input);

}  // namespace chess_spec::support
