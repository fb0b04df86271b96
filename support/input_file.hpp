#pragma once

// Reads files: in chunks with their packing taken off, or whole and as they are.

#include <cstdint>
#include <deque>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {

/// The bytes of a file or of standard input ("-"), with every layer of packing taken off. An archive has several
/// members.
class InputFile {
 public:
  /// Throws InputError if the file cannot be opened.
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  /// Moves on to the next member, and gives its path. After DamagedInput, a call goes on to the member after that.
  std::optional<std::string> next_member();
  /// The member's path in the archive, as "old.zip/a.pgn"; "" for a plain or compressed file.
  [[nodiscard]] std::string member() const;
  /// Gives the member's next bytes, which are valid until the next call, or none at its end. May throw DamagedInput.
  std::string_view read() { return innermost().read(); }
  /// How many bytes have been taken from the file, before unpacking.
  [[nodiscard]] std::uint64_t position() const { return position_; }

 private:
  /// An unpacker, and the member that it is at.
  struct Layer {
    std::unique_ptr<Unpacker> unpacker;
    std::string name = {};
    std::optional<ByteStream> content = std::nullopt;
  };

  std::string_view read_raw();
  ByteStream& innermost() { return layers_.empty() ? raw_ : *layers_.back().content; }
  bool advance();

  int descriptor_;
  std::string buffer_;
  std::uint64_t position_ = 0;
  bool started_ = false;
  ByteStream raw_{[this] { return read_raw(); }};
  std::deque<Layer> layers_;  ///< the outermost first; each reads the one before
};

/// Gives all the bytes of a file, without unpacking. Throws InputError if the file cannot be read.
std::string read_file(const std::filesystem::path& path);

}  // namespace chess_spec::support
