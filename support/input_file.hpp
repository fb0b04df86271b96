#pragma once

#include <iconv.h>
#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include <filesystem>
#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/code_page.hpp"  // IWYU pragma: export
#include "chess_spec/support/decoder.hpp"    // IWYU pragma: export
#include "chess_spec/support/text.hpp"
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

  /// Moves on to the next member, and gives its member(). After DamagedInput it may be asked again.
  std::optional<std::string> next_member();
  /// The member's path in the archive, as "old.zip/a.pgn"; "" for a plain or compressed file.
  [[nodiscard]] std::string member() const;
  /// The member's next bytes, valid until the next call; none at its end. May throw DamagedInput.
  std::string_view read() { return innermost().read(); }
  /// Bytes taken from the file so far, before unpacking.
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

/// Throws InputError if it cannot be read.
std::string read_file(const std::filesystem::path& path);

}  // namespace chess_spec::support
