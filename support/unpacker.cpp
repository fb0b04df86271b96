#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <gsl/narrow>
#include <gsl/pointers>
#include <gsl/util>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/gzip_unpacker.hpp"
#include "chess_spec/support/libarchive_unpacker.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {
namespace {

using namespace std::string_view_literals;

constexpr std::array<Packing, 11> packings{{
    {"bzip2", "BZh", archive_read_support_filter_bzip2},
    {"xz", "\xfd\x37zXZ", archive_read_support_filter_xz},
    {"zstd", "\x28\xb5\x2f\xfd", archive_read_support_filter_zstd},
    {"lz4", "\x04\x22\x4d\x18", archive_read_support_filter_lz4},
    {"lz4", "\x02\x21\x4c\x18", archive_read_support_filter_lz4},
    {"zip", "PK\x03\x04", archive_read_support_format_zip_streamable, Packing::Kind::zip},
    {"zip", "PK\x05\x06", archive_read_support_format_zip_streamable, Packing::Kind::zip},
    {"7z", "7z\xbc\xaf\x27\x1c", nullptr},
    {"RAR", "Rar!\x1a\x07", nullptr},
    {"lzip", "LZIP\x01", nullptr},
    {"compress", "\x1f\x9d", nullptr},
}};
constexpr Packing tar{"tar", "", archive_read_support_format_tar, Packing::Kind::tar};

/// zstd and lz4 may start with frames that hold no text, and libarchive does not always know them there.
void skip_skippable_frames(ByteStream& packed) {
  for (std::string_view head;
       (head = packed.peek(8)).size() >= 8 and little_endian(head.substr(0, 4)) >> 4U == 0x184d2a5;) {
    const std::uint64_t size = 8 + little_endian(head.substr(4, 4));
    for (std::uint64_t left = size; left > 0;) {
      const std::size_t seen = std::min<std::uint64_t>(left, packed.peek().size());
      if (seen == 0) fail_unpacking("zstd or lz4", size - left, "a skippable frame has no end");
      packed.skip(seen);
      left -= seen;
    }
  }
}

/// The oldest form of tar, and a label, have no magic: only the header's checksum, which counts itself as spaces.
bool starts_tar(std::string_view head) {
  constexpr std::size_t field = 148;
  if (head.size() > 265 and (head.substr(257, 6) == "ustar\0"sv or head.substr(257, 8) == "ustar  \0"sv)) return true;
  if (head.size() < tar_block) return false;
  unsigned long sum = 0;
  for (std::size_t i = 0; i < tar_block; ++i) sum += static_cast<std::uint8_t>(i - field < 8 ? ' ' : head[i]);
  return head.substr(0, tar_block).find('\0') != std::string_view::npos and
         sum == std::strtoul(std::string{head.substr(field, 8)}.c_str(), nullptr, 8);
}

}  // namespace

[[noreturn]] void fail_unpacking(std::string_view format, std::uint64_t position, std::string_view cause) {
  throw DamagedInput{
      fmt::format("the {} data is truncated or damaged after {} ({})", format, counted(position, "byte"), cause)};
}

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) number = number << 8U | static_cast<std::uint8_t>(bytes[i]);
  return number;
}

std::unique_ptr<Unpacker> unpacker_for(ByteStream& packed) {
  skip_skippable_frames(packed);
  // A zip that might have been split starts with a mark for that.
  if (const std::string_view start = packed.peek(8); start.starts_with("PK\x07\x08PK") or start.starts_with("PK00PK"))
    packed.skip(4);
  const std::string_view head = packed.peek(tar_block);
  if (starts_tar(head)) return libarchive_unpacker(packed, tar);
  if (head.starts_with(gzip_magic)) return gzip_unpacker(packed);
  for (const Packing& packing : packings) {
    if (not head.starts_with(packing.magic)) continue;
    if (packing.enable == nullptr)
      throw DamagedInput{fmt::format("this is packed by {}, which is not read; unpack it first", packing.name)};
    return libarchive_unpacker(packed, packing);
  }
  return nullptr;
}

}  // namespace chess_spec::support
