#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"

namespace chess_spec::support {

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

constexpr std::string_view gzip_magic = "\x1f\x8b";
constexpr std::size_t tar_block = 512;

[[noreturn]] void fail_unpacking(std::string_view format, std::uint64_t position, std::string_view cause);
std::uint64_t little_endian(std::string_view bytes);

}  // namespace chess_spec::support
