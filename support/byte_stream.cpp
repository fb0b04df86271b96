#include "chess_spec/support/byte_stream.hpp"

#include <gsl/assert>

#include <cstddef>
#include <exception>
#include <functional>
#include <string_view>
#include <utility>

namespace chess_spec::support {

ByteStream::ByteStream(std::function<std::string_view()> source) : source_{std::move(source)} {}

std::string_view ByteStream::peek(std::size_t least) {
  while (buffer_.size() - taken_ < least and not ended_) fetch();
  if (damage_ and taken_ == buffer_.size()) std::rethrow_exception(damage_);
  return std::string_view{buffer_}.substr(taken_);
}

void ByteStream::skip(std::size_t bytes) {
  Expects(bytes <= buffer_.size() - taken_);
  taken_ += bytes;
}

std::string_view ByteStream::read() {
  const std::string_view bytes = peek();
  skip(bytes.size());
  return bytes;
}

/// Drops the bytes that have been taken, and adds the source's next ones.
void ByteStream::fetch() {
  buffer_.erase(0, taken_);
  taken_ = 0;
  std::string_view bytes;
  try {
    bytes = source_();
  } catch (const DamagedInput&) { damage_ = std::current_exception(); }
  buffer_ += bytes;
  ended_ = bytes.empty();
}

}  // namespace chess_spec::support
