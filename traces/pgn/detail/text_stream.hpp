#pragma once

// Decoded text that can be looked at any distance ahead, with the line and column of its next character. Parts of it
// may still be Windows-1252: see support::Decoder.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/decoder.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// A view that this class gives lasts until the text is next looked at.
class TextStream {
 public:
  /// `read` gives the next bytes, or none at the end.
  TextStream(std::function<std::string_view()> read, const std::string& encoding)
      : read_{std::move(read)}, decoder_{encoding} {}

  /// Whether there is a byte this far ahead.
  bool has(std::size_t offset = 0) { return start_ + offset < text_.size() or fill(offset); }
  /// The byte this far ahead, or a line feed beyond the end.
  char peek(std::size_t offset = 0) { return has(offset) ? text_[start_ + offset] : '\n'; }
  /// The view is shorter than `length` where the text ends.
  std::string_view view(std::size_t offset, std::size_t length) {
    if (length > 0) has(offset + length - 1);
    return std::string_view{text_}.substr(std::min(start_ + offset, text_.size()), length);
  }
  /// The text from `offset` to the end of that line, but no more than `most` bytes.
  std::string_view line_at(std::size_t offset, std::size_t most);

  void skip(std::size_t bytes);
  /// The same, but quicker, for bytes that have been looked at and are ASCII with no line feed.
  void skip_plain(std::size_t bytes) {
    place_.column += static_cast<std::int64_t>(bytes);
    start_ += bytes;
    consumed_ += bytes;
  }
  /// Stops before the line feed.
  void skip_line();

  [[nodiscard]] Place place() const { return place_; }
  /// The number of bytes skipped so far.
  [[nodiscard]] std::uint64_t consumed() const { return consumed_; }
  /// Whether the decoder has put U+FFFD for bytes that do not fit the encoding.
  [[nodiscard]] bool has_replaced_bytes() const { return decoder_.has_replaced(); }
  /// Why the text ended early, if it did.
  [[nodiscard]] const std::optional<std::string>& damage() const { return damage_; }

 private:
  /// Reads until there is a byte this far ahead. False if the text ends first.
  bool fill(std::size_t offset);

  std::function<std::string_view()> read_;
  support::Decoder decoder_;
  std::string text_;
  std::size_t start_ = 0;  ///< where the next character is in `text_`
  std::uint64_t consumed_ = 0;
  Place place_;
  bool ended_ = false;
  std::optional<std::string> damage_;
};

}  // namespace chess_spec::traces::detail
