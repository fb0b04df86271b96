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

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

/// Input that cannot be read to its end: it stops short, is damaged, or is packed in an unknown way.
class DamagedInput : public InputError {
 public:
  using InputError::InputError;
};

/// Bytes with look-ahead. A view lasts until the next look. Damage is thrown only when all before it has been taken.
class ByteStream {
 public:
  /// `source` gives the next bytes, or none at the end.
  explicit ByteStream(std::function<std::string_view()> source) : source_{std::move(source)} {}

  /// At least this many bytes, unless the stream ends first.
  std::string_view peek(std::size_t least = 1) {
    while (buffer_.size() - taken_ < least and not ended_) fetch();
    if (damage_ and taken_ == buffer_.size()) std::rethrow_exception(damage_);
    return std::string_view{buffer_}.substr(taken_);
  }
  /// Of those that were seen.
  void skip(std::size_t bytes) {
    Expects(bytes <= buffer_.size() - taken_);
    taken_ += bytes;
  }
  /// The next bytes; none at the end.
  std::string_view read() {
    const std::string_view bytes = peek();
    skip(bytes.size());
    return bytes;
  }

 private:
  void fetch() {
    buffer_.erase(0, std::exchange(taken_, 0));
    std::string_view bytes;
    try {
      bytes = source_();
    } catch (const DamagedInput&) { damage_ = std::current_exception(); }
    buffer_ += bytes;
    ended_ = bytes.empty();
  }

  std::function<std::string_view()> source_;
  std::string buffer_;
  std::size_t taken_ = 0;
  bool ended_ = false;
  std::exception_ptr damage_;
};

/// Takes off one layer of packing, and checks its checksums and its end. Each function may throw DamagedInput.
class Unpacker {
 public:
  virtual ~Unpacker() = default;

  /// Moves on to the next member, and gives its name in UTF-8. Compression has one member, named "".
  virtual std::optional<std::string> next_member() = 0;
  /// The member's next bytes, valid until the next call; none at its end.
  virtual std::string_view read() = 0;
};

/// By the first bytes of the stream, which must outlive the result. Null if they are not packed.
std::unique_ptr<Unpacker> unpacker_for(ByteStream& packed);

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

using Converter = std::unique_ptr<void, int (*)(iconv_t)>;

/// Turns bytes into UTF-8 with LF line ends, where their encoding is known: by a byte order mark, else by name, else by
/// the zeros of UTF-16. Other bytes pass as they are, for as_utf8() to judge piece by piece, since joined files mix
/// encodings.
class Decoder {
 public:
  /// `encoding` is one of iconv's names, or "". Throws InputError if iconv does not know it.
  explicit Decoder(const std::string& encoding = "");

  /// Appends the text of `bytes` to `text`. No bytes mean the end.
  void decode(std::string_view bytes, std::string& text);
  /// Whether any bytes did not fit the encoding, and became U+FFFD.
  [[nodiscard]] bool has_replaced() const { return has_replaced_; }

 private:
  void use(const std::string& encoding);
  void recognise();
  void append(std::string_view utf8, std::string& text);
  void convert_pending(bool last, std::string& text);

  std::string pending_;  ///< may end in part of a character
  Converter converter_{nullptr, iconv_close};
  std::size_t unit_bytes_ = 1;  ///< how far to skip at bytes that do not fit
  bool recognised_ = false;
  bool after_return_ = false;
  bool has_replaced_ = false;
};

bool is_utf8(std::string_view bytes);
/// The bytes themselves if they are UTF-8 as a whole. Otherwise all of them are taken as the one-byte `code_page`.
std::string as_utf8(std::string_view bytes, const char* code_page = "WINDOWS-1252");
/// Whether Windows-1252 makes likely words of the bytes. Other code pages give runs of accented letters, or symbols
/// within words.
bool looks_western(std::string_view bytes);

}  // namespace chess_spec::support
