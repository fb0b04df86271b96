#include "chess_spec/support/libarchive_unpacker.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <gsl/pointers>
#include <gsl/util>

#include <cerrno>
#include <clocale>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/out_of_memory.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {
namespace {

/// The record at the end of a zip, which describes the directory of its members. A comment may follow it.
struct ZipTrailer {
  static constexpr std::string_view magic = "PK\x05\x06";
  static constexpr std::size_t bytes = 22;
  static constexpr std::size_t most_bytes_with_comment = bytes + 65'535;
  /// The number of members has 16 bits. In a larger zip it either wraps round or has this value.
  static constexpr std::uint64_t too_many_members = 0xffff;

  explicit ZipTrailer(std::string_view record)
      : members{little_endian(record.substr(10, 2))},
        directory_bytes{little_endian(record.substr(12, 4))},
        comment_bytes{little_endian(record.substr(20, 2))} {}

  [[nodiscard]] bool agrees_with(std::uint64_t members_found) const {
    return members == too_many_members or members == members_found % (too_many_members + 1);
  }

  std::uint64_t members;
  std::uint64_t directory_bytes;
  std::uint64_t comment_bytes;
};

/// Whether a zip gives each member's size only after the member, as one that was written to a pipe does.
bool gives_sizes_late(ByteStream& zip) {
  constexpr std::size_t flags_offset = 6;  // in the header of the first member
  constexpr int size_follows = 0x08;
  const std::string_view header = zip.peek(flags_offset + 2);
  return header.size() > flags_offset and (header[flags_offset] & size_follows) != 0;
}

/// libarchive gives names in the thread's locale, and makes question marks of what that lacks. So this sets
/// a UTF-8 locale for as long as its result lives.
[[nodiscard]] auto in_utf8_locale() {
  static locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return gsl::finally([before = ::uselocale(utf8)] { ::uselocale(before); });
}

class LibarchiveUnpacker : public Unpacker {
 public:
  LibarchiveUnpacker(ByteStream& packed, const Packing& packing) : packed_{&packed}, packing_{&packing} {
    const auto locale = in_utf8_locale();
    archive_.reset(archive_read_new());
    packing.enable(archive_.get());
    if (is_compression()) {
      archive_read_support_format_empty(archive_.get());
      archive_read_support_format_raw(archive_.get());
    }
    errno = 0;
    if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail(ARCHIVE_FATAL);
    // The first filter only passes the input on. A second shows that libarchive has recognised the compression.
    if (is_compression() and archive_filter_count(archive_.get()) < 2) fail("its header is not valid");
  }

  std::optional<std::string> next_member() override {
    const auto locale = in_utf8_locale();
    while (not ended_) {
      archive_entry* entry = nullptr;
      errno = 0;
      const int status = archive_read_next_header(archive_.get(), &entry);
      ended_ = status != ARCHIVE_OK and status != ARCHIVE_WARN;
      if (status == ARCHIVE_EOF) {
        check_end();
        if (is_compression() and entries_ == 0) return "";  // an empty file was compressed
        break;
      }
      if (ended_) fail(status);
      ++entries_;
      if (is_compression()) return "";
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      const char* name = archive_entry_pathname(entry);
      if (name == nullptr or *name == '\0') return "?.pgn";
      // A zip's names are in the IBM PC's code page unless they are UTF-8.
      return is_zip() ? as_utf8(name, "IBM437") : as_utf8(name);
    }
    return std::nullopt;
  }

  /// Reads by blocks, because archive_read_data() drops what it has gathered when the input is truncated.
  std::string_view read() override {
    const void* bytes = nullptr;
    std::size_t size = 0;
    la_int64_t offset = 0;
    while (size == 0 and not ended_) {
      errno = 0;
      const int status = archive_read_data_block(archive_.get(), &bytes, &size, &offset);
      if (status == ARCHIVE_EOF) return {};
      if (status != ARCHIVE_OK) fail(status);
    }
    return {static_cast<const char*>(bytes), size};
  }

 private:
  /// libarchive calls this for more packed bytes.
  static la_ssize_t supply(archive* /*reader*/, void* unpacker, const void** bytes) {
    auto& self = *static_cast<LibarchiveUnpacker*>(unpacker);
    try {
      const std::string_view chunk = self.take();
      *bytes = chunk.data();
      return static_cast<la_ssize_t>(chunk.size());
    } catch (...) {  // nothing may be thrown through C
      self.thrown_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  /// Reads the next packed bytes, and notes what check_end() needs to know of them.
  std::string_view take() {
    const std::string_view chunk = packed_->read();
    const std::size_t last = chunk.find_last_not_of('\0');
    if (last != std::string_view::npos) data_end_ = taken_ + last + 1;
    taken_ += chunk.size();
    if (is_zip()) {
      constexpr std::size_t kept = ZipTrailer::most_bytes_with_comment;
      if (zip_tail_.size() > 2 * kept) zip_tail_.erase(0, zip_tail_.size() - kept);
      zip_tail_ += chunk;
    }
    return chunk;
  }

  /// libarchive stops without a word at what it does not know, and skips a zip member whose header is damaged.
  void check_end() {
    while (not take().empty()) {}
    if (is_zip()) return check_zip_directory();
    if (data_end_ > position()) fail("other data follows its end");
    if (packing_->kind == Packing::Kind::tar and taken_ - data_end_ < tar_block) fail("its end is missing");
  }

  void check_zip_directory() const {
    const std::size_t start = zip_tail_.rfind(ZipTrailer::magic);
    if (start == std::string::npos or zip_tail_.size() - start < ZipTrailer::bytes) fail("its directory is missing");
    const ZipTrailer trailer{std::string_view{zip_tail_}.substr(start)};
    if (not trailer.agrees_with(entries_))
      fail(fmt::format("it lists {}, and {} could be found", counted(trailer.members, "member"), entries_));

    constexpr std::uint64_t room_for_zip64_records = 128;
    const std::uint64_t trailer_start = taken_ - (zip_tail_.size() - start);
    const bool has_gap_before = trailer_start > position() + trailer.directory_bytes + room_for_zip64_records;
    const bool has_data_after = data_end_ > trailer_start + ZipTrailer::bytes + trailer.comment_bytes;
    if (has_gap_before or has_data_after) fail("other data follows its members");
  }

  /// Throws the error for which libarchive has given this status.
  [[noreturn]] void fail(int status) {
    // After a lesser error, an archive's next member can still be read.
    ended_ = ended_ or status == ARCHIVE_FATAL or is_compression() or thrown_;
    if (thrown_) std::rethrow_exception(thrown_);
    // libarchive calls a decompressor's lack of memory damage, and only the errno of malloc() tells them apart.
    if (errno == ENOMEM) throw OutOfMemory{};
    const char* said = archive_error_string(archive_.get());
    const std::string_view cause = trimmed(said == nullptr ? "unexpected end" : said);
    // Two limits of libarchive look like damage, and only its message tells them apart.
    if (cause.find("too much memory") != std::string_view::npos)
      throw DamagedInput{
          "this was packed by zstd --long=28 or more, and only a window of up to 128 MiB is read; unpack it first, "
          "with zstd -d --long=31"};
    if (sizes_come_late_ and status == ARCHIVE_FATAL and cause.find("bzip2") != std::string_view::npos)
      throw DamagedInput{
          "this zip was written to a pipe with bzip2, so it does not say where its members end, and is not read from "
          "here on; unpack it first"};
    if (not ended_) throw DamagedInput{fmt::format("this member cannot be read to its end ({})", cause)};
    fail(cause);
  }
  [[noreturn]] void fail(std::string_view cause) const { fail_unpacking(packing_->name, position(), cause); }

  [[nodiscard]] bool is_compression() const { return packing_->kind == Packing::Kind::compression; }
  [[nodiscard]] bool is_zip() const { return packing_->kind == Packing::Kind::zip; }
  /// How many packed bytes libarchive has used.
  [[nodiscard]] std::uint64_t position() const {
    const la_int64_t used = archive_filter_bytes(archive_.get(), -1);
    return used < 0 ? taken_ : static_cast<std::uint64_t>(used);
  }

  gsl::not_null<ByteStream*> packed_;
  gsl::not_null<const Packing*> packing_;
  bool sizes_come_late_ = is_zip() and gives_sizes_late(*packed_);
  std::uint64_t taken_ = 0;     ///< how many packed bytes have been read
  std::uint64_t data_end_ = 0;  ///< the position after the last of them that is not zero
  std::string zip_tail_;        ///< the last of them, which hold a zip's trailer
  std::uint64_t entries_ = 0;   ///< the members so far, with folders and links
  bool ended_ = false;
  std::exception_ptr thrown_;  ///< what reading the packed stream threw while libarchive was calling
  std::unique_ptr<archive, int (*)(archive*)> archive_{nullptr, archive_read_free};
};

}  // namespace

std::unique_ptr<Unpacker> libarchive_unpacker(ByteStream& packed, const Packing& packing) {
  return std::make_unique<LibarchiveUnpacker>(packed, packing);
}

}  // namespace chess_spec::support
