#pragma once

// Unpacks gzip with zlib. libarchive could read it too, but does not look at gzip's checksum.

#include <memory>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {

/// The bytes that a gzip stream starts with.
inline constexpr std::string_view gzip_magic = "\x1f\x8b";

/// The stream must outlive the result.
std::unique_ptr<Unpacker> gzip_unpacker(ByteStream& packed);

}  // namespace chess_spec::support
