#pragma once

// Recognises a compressed stream or an archive by its first bytes, and unpacks it.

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

  /// Moves on to the next member, and gives its name in UTF-8. A compressed stream has one member, named "".
  virtual std::optional<std::string> next_member() = 0;
  /// Gives the member's next bytes, which are valid until the next call, or none at its end.
  virtual std::string_view read() = 0;
};

/// Gives null if the stream is not packed. The stream must outlive the result.
std::unique_ptr<Unpacker> unpacker_for(ByteStream& packed);

// The unpackers share these two functions.

/// Throws DamagedInput. `position` counts the packed bytes before the damage.
[[noreturn]] void fail_unpacking(std::string_view format, std::uint64_t position, std::string_view cause);
/// Reads a number of up to eight bytes, of which the first is the lowest.
std::uint64_t little_endian(std::string_view bytes);

}  // namespace chess_spec::support
