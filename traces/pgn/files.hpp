#pragma once

// Reads the games of several files in turn. A file may be compressed or an archive, a folder means the PGN files below
// it, and "-" is standard input.

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::support {
class InputFile;
}

namespace chess_spec::traces {

class PgnReader;

class GameFiles {
 public:
  /// `cannot_open` is told of each path that is left out, and why. `encoding` is as for PgnReader.
  GameFiles(const std::vector<std::string>& paths, std::function<void(const std::string&)> cannot_open,
            std::string encoding = "");
  ~GameFiles();

  /// Nil after the last game. A damaged file, or an archive without PGN, gives an entry with only an error.
  std::optional<PgnGame> next();

  /// The paths that are read, with each folder replaced by its files.
  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
  /// The share of the bytes that has been read; nil for a pipe. Any thread may ask.
  [[nodiscard]] std::optional<double> progress() const;

 private:
  void add_folder(const std::string& folder);
  bool open_next_member();
  std::string_view read_member(bool may_be_link);
  std::optional<PgnGame> next_in_file();

  std::function<void(const std::string&)> cannot_open_;
  std::string encoding_;
  std::vector<std::string> files_;
  std::size_t next_file_ = 0;
  std::optional<std::uint64_t> total_bytes_ = 0;  ///< nil if the size of some file is not known
  std::uint64_t finished_bytes_ = 0;              ///< the size of the files before the open one
  std::atomic<std::uint64_t> read_bytes_ = 0;
  std::unique_ptr<support::InputFile> input_;
  std::unique_ptr<PgnReader> reader_;  ///< reads the open member; a file that is no archive counts as one member
  /// The open member is not named as PGN and has shown no game yet, so what it holds is passed over in silence.
  bool member_is_optional_ = false;
  bool file_had_pgn_ = false;  ///< an archive that ends without any gets an error
};

}  // namespace chess_spec::traces
