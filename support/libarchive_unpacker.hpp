#pragma once

#include <archive.h>

#include <cstdint>
#include <memory>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {

struct Packing {
  enum class Kind : std::uint8_t { compression, zip, tar };

  std::string_view name;
  std::string_view magic;
  int (*enable)(archive*);  ///< null if it is known but not read
  Kind kind = Kind::compression;
};

std::unique_ptr<Unpacker> libarchive_unpacker(ByteStream& packed, const Packing& packing);

}  // namespace chess_spec::support
