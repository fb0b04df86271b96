#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::support {
class InputFile;
}

namespace chess_spec::traces {

class PgnReader;

/// The games of several files in turn. A file may be compressed or an archive, a folder means the PGN files below it,
/// and "-" is standard input.
class GameFiles {
 public:
  /// `cannot_open` is told of each path that is left out, and why. `encoding` is as for PgnReader.
  GameFiles(const std::vector<std::string>& paths, std::function<void(const std::string&)> cannot_open,
            std::string encoding = "");
  ~GameFiles();

  std::optional<PgnGame> next();

  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
  /// The share of the bytes that has been read; nil for a pipe. Any thread may ask.
  [[nodiscard]] std::optional<double> progress() const;

 private:
  void add_folder(const std::string& folder);
  bool open_next_member();
  std::optional<PgnGame> next_in_file();

  std::function<void(const std::string&)> cannot_open_;
  std::string encoding_;
  std::vector<std::string> files_;
  std::size_t next_file_ = 0;
  std::optional<std::uint64_t> total_bytes_ = 0;
  std::uint64_t finished_bytes_ = 0;
  std::atomic<std::uint64_t> read_bytes_ = 0;
  std::unique_ptr<support::InputFile> input_;
  std::unique_ptr<PgnReader> reader_;
  bool member_is_optional_ = false;  ///< an archive's member that is not named as PGN, and has shown no game yet
  bool file_had_pgn_ = false;
};

}  // namespace chess_spec::traces
