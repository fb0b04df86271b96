#include "chess_spec/support/libarchive_unpacker.hpp"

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

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/code_page.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {
namespace {

constexpr std::size_t zip_trailer = 22;  ///< before its comment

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

}  // namespace

std::unique_ptr<Unpacker> libarchive_unpacker(ByteStream& packed, const Packing& packing) {
  return std::make_unique<LibraryUnpacker>(packed, packing);
}

}  // namespace chess_spec::support
