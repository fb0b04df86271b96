#include "chess_spec/support/programs.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

/// Gives the first path that `fits`, of those that a program's name may stand for.
std::optional<std::string> look_for(const std::string& name, bool (*fits)(const std::string&)) {
  if (name.find('/') != std::string::npos)
    return fits(name) ? std::optional{std::filesystem::absolute(name).string()} : std::nullopt;
  const char* path = std::getenv("PATH");
  std::istringstream folders{std::string{path == nullptr ? "/usr/bin" : path} + ":/usr/games"};
  for (std::string folder; std::getline(folders, folder, ':');) {
    const auto candidate = std::filesystem::absolute(std::filesystem::path{folder.empty() ? "." : folder} / name);
    if (fits(candidate)) return candidate;
  }
  return std::nullopt;
}

}  // namespace

std::string why_it_does_not_run(const std::string& name) {
  const auto exists = [](const std::string& path) { return ::access(path.c_str(), F_OK) == 0; };
  if (const auto path = look_for(name, exists))
    return excerpt(name) +
           (std::filesystem::is_directory(*path) ? " is a folder" : " is not executable; chmod +x makes it so");
  return "there is no program " + excerpt(name) + (exists(name) ? " on PATH; put ./ before its name" : "");
}

std::optional<std::string> find_program(const std::string& name) {
  return look_for(name, [](const std::string& path) {
    return ::access(path.c_str(), X_OK) == 0 and not std::filesystem::is_directory(path);
  });
}

std::string shell_word(const std::string& text) {
  const auto is_plain = [](char c) { return is_letter(c) or is_digit(c) or std::strchr("/._+-", c) != nullptr; };
  return std::all_of(text.begin(), text.end(), is_plain) ? text : '\'' + replaced(text, "'", "'\\''") + '\'';
}

}  // namespace chess_spec::support
