#include "chess_spec/support/input_file.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::support {
namespace {

constexpr std::size_t chunk_bytes = std::size_t{64} * 1024;

/// gzip, bzip2, xz, zstd (also with a skippable first frame, as pzstd writes) and zip.
bool is_packed(std::string_view head) {
  constexpr std::array<std::string_view, 7> magic{"\x1f\x8b", "BZh",        "\xfd\x37zXZ", "\x28\xb5\x2f\xfd",
                                                  "P*M\x18",  "PK\x03\x04", "PK\x05\x06"};
  return std::any_of(magic.begin(), magic.end(), [&](std::string_view start) { return head.starts_with(start); });
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : descriptor_{path == "-" ? STDIN_FILENO : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)},
      archive_{nullptr, archive_read_free} {
  if (descriptor_ < 0) throw InputError{fmt::format("cannot open {}: {}", path, system_error_text())};
}

InputFile::~InputFile() {
  if (descriptor_ != STDIN_FILENO) ::close(descriptor_);
}

std::string_view InputFile::read_raw() {
  if (not head_.empty()) return buffer_ = std::exchange(head_, {});
  buffer_.resize(chunk_bytes);
  for (;;) {
    throw_if_interrupted();
    // A signal may reach another thread, so waiting on a silent pipe must wake by itself.
    pollfd input{descriptor_, POLLIN, 0};
    if (::poll(&input, 1, 100) <= 0) continue;
    const ssize_t count = ::read(descriptor_, buffer_.data(), buffer_.size());
    if (count < 0 and (errno == EINTR or errno == EAGAIN)) continue;
    if (count < 0) throw DamagedInput{"the file cannot be read: " + system_error_text()};
    position_ += static_cast<std::uint64_t>(count);
    return {buffer_.data(), static_cast<std::size_t>(count)};
  }
}

void InputFile::open_archive() {
  archive_.reset(archive_read_new());
  for (const auto support :
       {archive_read_support_filter_gzip, archive_read_support_filter_bzip2, archive_read_support_filter_xz,
        archive_read_support_filter_zstd, archive_read_support_format_zip_streamable, archive_read_support_format_tar,
        archive_read_support_format_empty, archive_read_support_format_raw}) {
    support(archive_.get());
  }
  const auto supply = [](archive* reader, void* self, const void** bytes) -> la_ssize_t {
    try {
      const std::string_view chunk = static_cast<InputFile*>(self)->read_raw();
      *bytes = chunk.data();
      return static_cast<la_ssize_t>(chunk.size());
    } catch (...) {  // nothing may be thrown through C
      archive_set_error(reader, errno, "the file cannot be read");
      return ARCHIVE_FATAL;
    }
  };
  if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail_unpacking();
}

void InputFile::fail_unpacking() {
  throw_if_interrupted();
  damaged_ = true;
  const char* cause = archive_error_string(archive_.get());
  throw DamagedInput{fmt::format("the compressed data is truncated or damaged after {} ({})",
                                 counted(position_, "byte"), trimmed(cause == nullptr ? "unexpected end" : cause))};
}

std::optional<std::string> InputFile::next_member() {
  if (not std::exchange(started_, true)) {
    std::string head;
    for (std::string_view chunk; head.size() < 6 and not(chunk = read_raw()).empty();) head += chunk;
    head_ = std::move(head);
    if (not is_packed(head_)) return "";
    open_archive();
  }
  while (archive_ and not damaged_) {
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    if (status == ARCHIVE_EOF) break;
    if (status < ARCHIVE_WARN) fail_unpacking();
    if (archive_format(archive_.get()) == ARCHIVE_FORMAT_RAW) return "";
    const char* name = archive_entry_pathname(entry);
    if (archive_entry_filetype(entry) == AE_IFREG) return name == nullptr ? "?.pgn" : name;
  }
  return std::nullopt;
}

std::string_view InputFile::read() {
  if (not archive_) return read_raw();
  throw_if_interrupted();
  // By blocks, since archive_read_data() drops what it had gathered when it meets the cut.
  const void* bytes = nullptr;
  std::size_t size = 0;
  la_int64_t offset = 0;
  while (size == 0) {
    const int status = archive_read_data_block(archive_.get(), &bytes, &size, &offset);
    if (status == ARCHIVE_EOF) return {};
    if (status != ARCHIVE_OK) fail_unpacking();
  }
  return {static_cast<const char*>(bytes), size};
}

}  // namespace chess_spec::support
