#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/decoder.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// Decoded text with look-ahead, and the place of its next character. A view lasts until the next look.
class TextStream {
 public:
  /// `read` gives the next bytes, or none at the end.
  explicit TextStream(std::function<std::string_view()> read) : read_{std::move(read)} {}

  /// Whether there is a byte this far ahead.
  bool has(std::size_t offset = 0) { return start_ + offset < text_.size() or fill(offset); }
  /// That byte, or a line feed beyond the end.
  char peek(std::size_t offset = 0) { return has(offset) ? text_[start_ + offset] : '\n'; }
  std::string_view view(std::size_t offset, std::size_t length);
  /// From `offset` to the end of that line, but no more than `most` bytes.
  std::string_view line_at(std::size_t offset, std::size_t most);

  void skip(std::size_t bytes);
  void skip_line();

  [[nodiscard]] Place place() const { return place_; }
  /// Bytes skipped so far.
  [[nodiscard]] std::uint64_t consumed() const { return consumed_; }
  /// Why the text ended early, if it did.
  [[nodiscard]] const std::optional<std::string>& damage() const { return damage_; }

 private:
  bool fill(std::size_t offset);

  std::function<std::string_view()> read_;
  support::Decoder decoder_;
  std::string text_;
  std::size_t start_ = 0;
  std::uint64_t consumed_ = 0;
  Place place_;
  bool ended_ = false;
  std::optional<std::string> damage_;
};

}  // namespace chess_spec::traces::detail
