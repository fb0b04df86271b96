#pragma once

// A stream of bytes with look-ahead. Each layer of a packed file reads the layer around it through one.

#include <cstddef>
#include <exception>
#include <functional>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

/// Input that cannot be read to its end: it stops short, is damaged, or is packed in an unknown way.
class DamagedInput : public InputError {
 public:
  using InputError::InputError;
};

/// A view that the stream gives is valid until the next peek() or read(). If the source throws DamagedInput, the stream
/// holds the error back until all the bytes before the damage have been taken.
class ByteStream {
 public:
  /// `source` gives the next bytes, or none at the end.
  explicit ByteStream(std::function<std::string_view()> source);

  /// Shows the next bytes without taking them: at least `least` bytes, unless the stream ends first.
  std::string_view peek(std::size_t least = 1);
  /// Takes this many of the bytes that peek() has shown.
  void skip(std::size_t bytes);
  /// Takes the next bytes, and gives none at the end.
  std::string_view read();

 private:
  void fetch();

  std::function<std::string_view()> source_;
  std::string buffer_;
  std::size_t taken_ = 0;  ///< how many bytes at the start of the buffer have been taken
  bool ended_ = false;
  std::exception_ptr damage_;
};

}  // namespace chess_spec::support
