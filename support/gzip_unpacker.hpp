#pragma once

#include <memory>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {

std::unique_ptr<Unpacker> gzip_unpacker(ByteStream& packed);

}  // namespace chess_spec::support
