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

#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"

#define ZLIB_CONST
#include <zlib.h>

namespace chess_spec::support {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view gzip_magic = "\x1f\x8b";
constexpr std::size_t tar_block = 512;
constexpr std::size_t zip_trailer = 22;  ///< before its comment

[[noreturn]] void fail_unpacking(std::string_view format, std::uint64_t position, std::string_view cause) {
  throw DamagedInput{
      fmt::format("the {} data is truncated or damaged after {} ({})", format, counted(position, "byte"), cause)};
}

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) number = number << 8U | static_cast<std::uint8_t>(bytes[i]);
  return number;
}

/// By zlib itself, since libarchive does not look at gzip's checksum.
class GzipUnpacker : public Unpacker {
 public:
  explicit GzipUnpacker(ByteStream& packed) : packed_{&packed} {
    if (inflateInit2(&stream_, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc{};
  }
  ~GzipUnpacker() override { inflateEnd(&stream_); }
  GzipUnpacker(const GzipUnpacker&) = delete;
  GzipUnpacker& operator=(const GzipUnpacker&) = delete;

  std::optional<std::string> next_member() override {
    return std::exchange(started_, true) ? std::nullopt : std::optional<std::string>{""};
  }

  std::string_view read() override {
    for (;;) {
      if (status_ == Z_STREAM_END and not start_next_stream()) return {};
      if (status_ != Z_OK) fail(stream_.msg == nullptr ? "unexpected end" : stream_.msg);
      const std::string_view bytes = packed_->peek();
      stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
      stream_.avail_in = gsl::narrow<uInt>(bytes.size());
      stream_.next_out = reinterpret_cast<Bytef*>(text_.data());
      stream_.avail_out = static_cast<uInt>(text_.size());
      status_ = inflate(&stream_, Z_NO_FLUSH);
      packed_->skip(bytes.size() - stream_.avail_in);
      position_ += bytes.size() - stream_.avail_in;
      if (stream_.avail_out < text_.size()) return {text_.data(), text_.size() - stream_.avail_out};
    }
  }

 private:
  /// Streams may be joined, and padded with zeros.
  bool start_next_stream() {
    for (; packed_->peek().starts_with('\0'); ++position_) packed_->skip(1);
    if (packed_->peek().empty()) return false;
    if (not packed_->peek(2).starts_with(gzip_magic)) fail("other data follows its end");
    status_ = inflateReset(&stream_);
    return true;
  }

  [[noreturn]] void fail(std::string_view cause) const {
    fail_unpacking("gzip", position_,
                   cause == "incorrect data check" ? "the checksum is wrong, so any text before may be too" : cause);
  }

  gsl::not_null<ByteStream*> packed_;
  z_stream stream_{};
  int status_ = Z_OK;
  std::uint64_t position_ = 0;
  bool started_ = false;
  std::string text_ = std::string(std::size_t{64} * 1024, '\0');
};

struct Packing {
  enum class Kind : std::uint8_t { compression, zip, tar };

  std::string_view name;
  std::string_view magic;
  int (*enable)(archive*);  ///< null if it is known but not read
  Kind kind = Kind::compression;
};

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

/// libarchive gives names in the thread's locale, and makes question marks of what that lacks.
[[nodiscard]] auto in_utf8_locale() {
  static locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return gsl::finally([before = ::uselocale(utf8)] { ::uselocale(before); });
}

class LibraryUnpacker : public Unpacker {
 public:
  LibraryUnpacker(ByteStream& packed, const Packing& packing) : packed_{&packed}, packing_{&packing} {
    const auto locale = in_utf8_locale();
    archive_.reset(archive_read_new());
    packing.enable(archive_.get());
    if (is_compression()) {
      archive_read_support_format_empty(archive_.get());
      archive_read_support_format_raw(archive_.get());
    }
    if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail(ARCHIVE_FATAL);
    if (is_compression() and archive_filter_count(archive_.get()) < 2) fail("its header is not valid");
  }

  std::optional<std::string> next_member() override {
    const auto locale = in_utf8_locale();
    while (not ended_) {
      archive_entry* entry = nullptr;
      const int status = archive_read_next_header(archive_.get(), &entry);
      ended_ = status != ARCHIVE_OK and status != ARCHIVE_WARN;
      if (status == ARCHIVE_EOF) {
        check_end();
        if (is_compression() and entries_ == 0) return "";  // empty, but there
        break;
      }
      if (ended_) fail(status);
      ++entries_;
      if (is_compression()) return "";
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      const char* name = archive_entry_pathname(entry);
      if (name == nullptr or *name == '\0') return "?.pgn";
      // A zip's names are in the IBM PC's code page unless they are UTF-8.
      return packing_->kind == Packing::Kind::zip ? as_utf8(name, "IBM437") : as_utf8(name);
    }
    return std::nullopt;
  }

  /// By blocks, since archive_read_data() drops what it had gathered when it meets the cut.
  std::string_view read() override {
    const void* bytes = nullptr;
    std::size_t size = 0;
    la_int64_t offset = 0;
    while (size == 0 and not ended_) {
      const int status = archive_read_data_block(archive_.get(), &bytes, &size, &offset);
      if (status == ARCHIVE_EOF) return {};
      if (status != ARCHIVE_OK) fail(status);
    }
    return {static_cast<const char*>(bytes), size};
  }

 private:
  static la_ssize_t supply(archive* /*reader*/, void* unpacker, const void** bytes) {
    auto& self = *static_cast<LibraryUnpacker*>(unpacker);
    try {
      const std::string_view chunk = self.take();
      *bytes = chunk.data();
      return static_cast<la_ssize_t>(chunk.size());
    } catch (...) {  // nothing may be thrown through C
      self.thrown_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  std::string_view take() {
    constexpr std::size_t longest_zip_trailer = zip_trailer + 65'535;
    const std::string_view chunk = packed_->read();
    if (const std::size_t last = chunk.find_last_not_of('\0'); last != std::string_view::npos)
      data_end_ = taken_ + last + 1;
    taken_ += chunk.size();
    if (tail_.size() > 2 * longest_zip_trailer) tail_.erase(0, tail_.size() - longest_zip_trailer);
    if (packing_->kind == Packing::Kind::zip) tail_ += chunk;
    return chunk;
  }

  /// libarchive stops without a word at what it does not know, and skips a zip member whose header is damaged.
  void check_end() {
    while (not take().empty()) {}
    if (packing_->kind == Packing::Kind::zip) return check_zip_directory();
    if (data_end_ > position()) fail("other data follows its end");
    if (packing_->kind == Packing::Kind::tar and taken_ - data_end_ < tar_block) fail("its end is missing");
  }

  void check_zip_directory() {
    constexpr std::uint64_t zip64_records = 128;
    const std::size_t start = tail_.rfind("PK\x05\x06");
    if (start == std::string::npos or tail_.size() - start < zip_trailer) fail("its directory is missing");
    const std::string_view trailer = std::string_view{tail_}.substr(start);
    const std::uint64_t listed = little_endian(trailer.substr(10, 2));
    if (listed != 0xffff and listed != entries_ % 0x10000)
      fail(fmt::format("it lists {}, and {} could be found", counted(listed, "member"), entries_));
    const std::uint64_t trailer_start = taken_ - trailer.size();
    const std::uint64_t directory_bytes = little_endian(trailer.substr(12, 4));
    const std::uint64_t comment_bytes = little_endian(trailer.substr(20, 2));
    if (trailer_start > position() + directory_bytes + zip64_records or
        data_end_ > trailer_start + zip_trailer + comment_bytes)
      fail("other data follows its members");
  }

  [[noreturn]] void fail(int status) {
    // After a lesser error, an archive's next member can still be read.
    ended_ = ended_ or status == ARCHIVE_FATAL or is_compression() or thrown_;
    if (thrown_) std::rethrow_exception(thrown_);
    const char* said = archive_error_string(archive_.get());
    const std::string_view cause = trimmed(said == nullptr ? "unexpected end" : said);
    if (cause.find("too much memory") != std::string_view::npos)
      throw DamagedInput{
          "this was packed by zstd --long=28 or more, and only a window of up to 128 MiB is read; unpack it first, "
          "with zstd -d --long=31"};
    if (unsized_ and status == ARCHIVE_FATAL and cause.find("bzip2") != std::string_view::npos)
      throw DamagedInput{
          "this zip was written to a pipe with bzip2, so it does not say where its members end, and is not read from "
          "here on; unpack it first"};
    if (not ended_) throw DamagedInput{fmt::format("this member cannot be read to its end ({})", cause)};
    fail(cause);
  }
  [[noreturn]] void fail(std::string_view cause) const { fail_unpacking(packing_->name, position(), cause); }

  [[nodiscard]] bool is_compression() const { return packing_->kind == Packing::Kind::compression; }
  /// How many bytes libarchive has used.
  [[nodiscard]] std::uint64_t position() const {
    const la_int64_t used = archive_filter_bytes(archive_.get(), -1);
    return used < 0 ? taken_ : static_cast<std::uint64_t>(used);
  }

  gsl::not_null<ByteStream*> packed_;
  gsl::not_null<const Packing*> packing_;
  std::uint64_t taken_ = 0;
  std::uint64_t data_end_ = 0;  ///< only zeros were taken after it
  std::string tail_;            ///< a zip's last bytes
  std::uint64_t entries_ = 0;
  /// By a flag of its first member, a zip gives each size only after the member.
  bool unsized_ =
      packing_->kind == Packing::Kind::zip and (little_endian(packed_->peek(8).substr(0, 8)) >> 48U & 8U) != 0;
  bool ended_ = false;
  std::exception_ptr thrown_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{nullptr, archive_read_free};
};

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

std::unique_ptr<Unpacker> unpacker_for(ByteStream& packed) {
  skip_skippable_frames(packed);
  // A zip that might have been split starts with a mark for that.
  if (const std::string_view start = packed.peek(8); start.starts_with("PK\x07\x08PK") or start.starts_with("PK00PK"))
    packed.skip(4);
  const std::string_view head = packed.peek(tar_block);
  if (starts_tar(head)) return std::make_unique<LibraryUnpacker>(packed, tar);
  if (head.starts_with(gzip_magic)) return std::make_unique<GzipUnpacker>(packed);
  for (const Packing& packing : packings) {
    if (not head.starts_with(packing.magic)) continue;
    if (packing.enable == nullptr)
      throw DamagedInput{fmt::format("this is packed by {}, which is not read; unpack it first", packing.name)};
    return std::make_unique<LibraryUnpacker>(packed, packing);
  }
  return nullptr;
}

}  // namespace chess_spec::support
