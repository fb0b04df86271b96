#include "chess_spec/support/scratch_folder.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <ios>
#include <ostream>
#include <random>
#include <string>
#include <string_view>
#include <system_error>

#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

std::string scratch_name() {
  std::random_device random;
  return fmt::format("chess-spec-{:08x}{:08x}", random(), random());
}

// mkdtemp() would not do, since the name must be a Leftover before the folder exists.
ScratchFolder::ScratchFolder()
    : path_{std::filesystem::absolute(std::filesystem::temp_directory_path() / scratch_name())} {
  if (::mkdir(path_.c_str(), S_IRWXU) != 0)
    throw OutputError{fmt::format("cannot make {}: {}", path_.string(), system_error_text())};
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::write(const std::string& name, std::string_view content) const {
  const std::filesystem::path file = path_ / name;
  std::filesystem::create_directories(file.parent_path());
  if (not(std::ofstream{file, std::ios::binary} << content << std::flush)) {
    throw OutputError{fmt::format("cannot write {}: {}", file.string(), system_error_text())};
  }
  return file;
}

}  // namespace chess_spec::support
