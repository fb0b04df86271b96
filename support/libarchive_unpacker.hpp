#pragma once

// Unpacks zip, tar and every compression but gzip with libarchive, and adds the checks of an archive's end that
// libarchive lacks.

#include <archive.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {

/// A tar archive is made of blocks of this many bytes.
inline constexpr std::size_t tar_block = 512;

/// A format of compression or of archive.
struct Packing {
  enum class Kind : std::uint8_t { compression, zip, tar };

  std::string_view name;
  std::string_view magic;   ///< the bytes that such data starts with
  int (*enable)(archive*);  ///< makes libarchive read the format; null for a format that is known but not read
  Kind kind = Kind::compression;
};

/// The stream and the packing must outlive the result.
std::unique_ptr<Unpacker> libarchive_unpacker(ByteStream& packed, const Packing& packing);

}  // namespace chess_spec::support
