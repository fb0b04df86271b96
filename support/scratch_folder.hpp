#pragma once

// Temporary folders, and names for temporary files.

#include <filesystem>
#include <string>
#include <string_view>

#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

/// Gives "chess-spec-" followed by random digits.
std::string scratch_name();

/// A fresh folder, which is removed with its contents when this object is destroyed or a signal ends the process.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Writes a file, with any folders that its name has, and gives its path. Throws OutputError.
  std::string write(const std::string& name, std::string_view content) const;  // NOLINT(modernize-use-nodiscard)

 private:
  std::filesystem::path path_;
  Leftover leftover_{path_.string()};
};

}  // namespace chess_spec::support
