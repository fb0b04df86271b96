#pragma once

#include <gsl/assert>

#include <cstddef>
#include <exception>
#include <functional>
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

}  // namespace chess_spec::support
