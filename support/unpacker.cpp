#include "chess_spec/support/unpacker.hpp"

#include <archive.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/gzip_unpacker.hpp"
#include "chess_spec/support/libarchive_unpacker.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

/// The packings that their first bytes give away, but for gzip.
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
  // A frame's header is a magic number, whose lowest four bits are free, and then the size of its content.
  constexpr std::size_t header_bytes = 8;
  constexpr std::uint64_t magic = 0x184d2a50;
  constexpr std::uint64_t free_bits = 0xf;
  for (;;) {
    const std::string_view header = packed.peek(header_bytes);
    if (header.size() < header_bytes or (little_endian(header.substr(0, 4)) & ~free_bits) != magic) return;
    const std::uint64_t size = header_bytes + little_endian(header.substr(4, 4));
    for (std::uint64_t left = size; left > 0;) {
      const std::size_t seen = std::min<std::uint64_t>(left, packed.peek().size());
      if (seen == 0) fail_unpacking("zstd or lz4", size - left, "a skippable frame has no end");
      packed.skip(seen);
      left -= seen;
    }
  }
}

/// A zip that might have been split into several files starts with a mark of four bytes, before its first member.
void skip_split_zip_mark(ByteStream& packed) {
  const std::string_view start = packed.peek(8);
  if (start.starts_with("PK\x07\x08PK") or start.starts_with("PK00PK")) packed.skip(4);
}

bool has_tar_magic(std::string_view head) {
  using namespace std::string_view_literals;
  constexpr std::size_t offset = 257;
  constexpr std::string_view posix = "ustar\0"sv;
  constexpr std::string_view gnu = "ustar  \0"sv;
  if (head.size() <= offset + gnu.size()) return false;
  return head.substr(offset).starts_with(posix) or head.substr(offset).starts_with(gnu);
}

/// The checksum of a tar header is the sum of its bytes, in octal. The checksum's own field counts as spaces.
bool has_tar_checksum(std::string_view head) {
  constexpr std::size_t field_offset = 148;
  constexpr std::size_t field_bytes = 8;
  if (head.size() < tar_block) return false;
  std::string header{head.substr(0, tar_block)};
  if (header.find('\0') == std::string::npos) return false;  // plain text, whose sum may fit by chance
  const unsigned long stated = std::strtoul(header.substr(field_offset, field_bytes).c_str(), nullptr, 8);
  header.replace(field_offset, field_bytes, field_bytes, ' ');
  unsigned long sum = 0;
  for (const char byte : header) sum += static_cast<std::uint8_t>(byte);
  return sum == stated;
}

}  // namespace

std::unique_ptr<Unpacker> unpacker_for(ByteStream& packed) {
  skip_skippable_frames(packed);
  skip_split_zip_mark(packed);
  const std::string_view head = packed.peek(tar_block);
  // The oldest form of tar has no magic, nor has an archive that starts with a label.
  if (has_tar_magic(head) or has_tar_checksum(head)) return libarchive_unpacker(packed, tar);
  if (head.starts_with(gzip_magic)) return gzip_unpacker(packed);
  for (const Packing& packing : packings) {
    if (not head.starts_with(packing.magic)) continue;
    if (packing.enable == nullptr)
      throw DamagedInput{fmt::format("this is packed by {}, which is not read; unpack it first", packing.name)};
    return libarchive_unpacker(packed, packing);
  }
  return nullptr;
}

void fail_unpacking(std::string_view format, std::uint64_t position, std::string_view cause) {
  throw DamagedInput{
      fmt::format("the {} data is truncated or damaged after {} ({})", format, counted(position, "byte"), cause)};
}

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (; not bytes.empty(); bytes.remove_suffix(1)) number = number << 8U | static_cast<std::uint8_t>(bytes.back());
  return number;
}

}  // namespace chess_spec::support
