#include "chess_spec/traces/pgn/detail/text_stream.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

std::string_view TextStream::line_at(std::size_t offset, std::size_t most) {
  std::size_t length = 0;
  while (length < most and peek(offset + length) != '\n') ++length;
  return view(offset, length);
}

void TextStream::skip(std::size_t bytes) {
  const std::string_view skipped = view(0, bytes);
  for (std::size_t i = 0; i < skipped.size(); i += support::character_length(skipped.substr(i)))
    place_ = skipped[i] == '\n' ? Place{place_.line + 1, 1} : Place{place_.line, place_.column + 1};
  // A byte order mark takes no room.
  if (skipped == byte_order_mark) --place_.column;
  start_ += skipped.size();
  consumed_ += skipped.size();
}

void TextStream::skip_line() {
  constexpr std::size_t step = 4096;  // so that a long line is never all in memory
  while (peek() != '\n') skip(line_at(0, step).size());
}

bool TextStream::fill(std::size_t offset) {
  while (not ended_ and start_ + offset >= text_.size()) {
    text_.erase(0, start_);
    start_ = 0;
    std::string_view bytes;
    try {
      bytes = read_();
    } catch (const support::DamagedInput& error) { damage_ = error.what(); }
    ended_ = bytes.empty();
    decoder_.decode(bytes, text_);
  }
  return start_ + offset < text_.size();
}

}  // namespace chess_spec::traces::detail
