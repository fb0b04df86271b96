#include "chess_spec/traces/pgn/detail/text_stream.hpp"

#include "chess_spec/support/input_file.hpp"

namespace chess_spec::traces::detail {

bool TextStream::fill(std::size_t offset) {
  while (not ended_ and start_ + offset >= text_.size()) {
    text_.erase(0, std::exchange(start_, 0));
    std::string_view bytes;
    try {
      bytes = read_();
    } catch (const support::DamagedInput& error) { damage_ = error.what(); }
    ended_ = bytes.empty();
    decoder_.decode(bytes, text_);
  }
  return start_ + offset < text_.size();
}

std::string_view TextStream::view(std::size_t offset, std::size_t length) {
  if (length > 0) has(offset + length - 1);
  return std::string_view{text_}.substr(std::min(start_ + offset, text_.size()), length);
}

std::string_view TextStream::line_at(std::size_t offset, std::size_t most) {
  std::size_t length = 0;
  while (length < most and peek(offset + length) != '\n') ++length;
  return view(offset, length);
}

void TextStream::skip(std::size_t bytes) {
  const std::string_view skipped = view(0, bytes);
  for (const char byte : skipped) {
    if (byte == '\n') {
      place_ = {place_.line + 1, 1};
    } else if ((byte & 0xc0) != 0x80) {
      ++place_.column;
    }
  }
  // A byte order mark takes no room.
  if (skipped == "\ufeff") --place_.column;
  start_ += skipped.size();
  consumed_ += skipped.size();
}

void TextStream::skip_line() {
  while (peek() != '\n') skip(line_at(0, 4096).size());
}

}  // namespace chess_spec::traces::detail
