#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "chess_spec/support/leftover.hpp"

namespace chess_spec::support {

/// "chess-spec-" and random digits.
std::string scratch_name();

/// A fresh folder that goes, with all in it, when this object does.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Gives the file's path.
  std::string write(const std::string& name, std::string_view content) const;  // NOLINT(modernize-use-nodiscard)

 private:
  std::filesystem::path path_;
  Leftover leftover_{path_.string()};
};

}  // namespace chess_spec::support
