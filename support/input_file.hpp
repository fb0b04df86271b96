#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"

struct archive;

namespace chess_spec::support {

/// Compressed data that stops short or is damaged. What came before it was good.
class DamagedInput : public InputError {
 public:
  using InputError::InputError;
};

/// The bytes of a file or of standard input ("-"), unpacked if they are compressed. An archive has several members.
class InputFile {
 public:
  /// Throws InputError if the file cannot be opened.
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  /// Moves on to the next member, and gives its name in the archive: "" for a plain or compressed file.
  std::optional<std::string> next_member();
  /// The member's next bytes, valid until the next call; none at its end.
  std::string_view read();
  /// Bytes taken from the file so far, before unpacking.
  [[nodiscard]] std::uint64_t position() const { return position_; }

 private:
  std::string_view read_raw();
  void open_archive();
  [[noreturn]] void fail_unpacking();

  int descriptor_;
  std::string buffer_;
  std::string head_;  ///< what was read to recognise the format, and is not yet handed on
  std::uint64_t position_ = 0;
  bool started_ = false;
  bool damaged_ = false;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

}  // namespace chess_spec::support
