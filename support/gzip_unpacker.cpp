#include "chess_spec/support/gzip_unpacker.hpp"

#include <gsl/narrow>
#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/out_of_memory.hpp"
#include "chess_spec/support/unpacker.hpp"

// With this, zlib takes its input as const.
#define ZLIB_CONST
#include <zlib.h>

namespace chess_spec::support {
namespace {

class GzipUnpacker : public Unpacker {
 public:
  explicit GzipUnpacker(ByteStream& packed) : packed_{&packed} {
    constexpr int expect_gzip_header = 16;
    if (inflateInit2(&stream_, expect_gzip_header + MAX_WBITS) != Z_OK) throw OutOfMemory{};
  }
  ~GzipUnpacker() override { inflateEnd(&stream_); }
  GzipUnpacker(const GzipUnpacker&) = delete;
  GzipUnpacker& operator=(const GzipUnpacker&) = delete;

  std::optional<std::string> next_member() override {
    if (started_) return std::nullopt;
    started_ = true;
    return "";
  }

  std::string_view read() override {
    for (;;) {
      if (status_ == Z_STREAM_END and not start_next_stream()) return {};
      if (status_ == Z_MEM_ERROR) throw OutOfMemory{};
      if (status_ != Z_OK) fail(stream_.msg == nullptr ? "unexpected end" : stream_.msg);
      const std::string_view bytes = packed_->peek();
      stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
      stream_.avail_in = gsl::narrow<uInt>(bytes.size());
      stream_.next_out = reinterpret_cast<Bytef*>(text_.data());
      stream_.avail_out = static_cast<uInt>(text_.size());
      status_ = inflate(&stream_, Z_NO_FLUSH);
      skip(bytes.size() - stream_.avail_in);
      if (stream_.avail_out < text_.size()) return {text_.data(), text_.size() - stream_.avail_out};
    }
  }

 private:
  void skip(std::size_t bytes) {
    packed_->skip(bytes);
    position_ += bytes;
  }

  /// Several gzip streams may be joined, and padded with zeros. Gives false at the end of the input.
  bool start_next_stream() {
    while (packed_->peek().starts_with('\0')) skip(1);
    if (packed_->peek().empty()) return false;
    if (not packed_->peek(gzip_magic.size()).starts_with(gzip_magic)) fail("other data follows its end");
    status_ = inflateReset(&stream_);
    return true;
  }

  [[noreturn]] void fail(std::string_view cause) const {
    // zlib gives a wrong checksum no status of its own, only this message.
    fail_unpacking("gzip", position_,
                   cause == "incorrect data check" ? "the checksum is wrong, so any text before may be too" : cause);
  }

  gsl::not_null<ByteStream*> packed_;
  z_stream stream_{};
  int status_ = Z_OK;
  std::uint64_t position_ = 0;  ///< how many packed bytes have been used
  bool started_ = false;
  std::string text_ = std::string(std::size_t{64} * 1024, '\0');
};

}  // namespace

std::unique_ptr<Unpacker> gzip_unpacker(ByteStream& packed) { return std::make_unique<GzipUnpacker>(packed); }

}  // namespace chess_spec::support
