#include "chess_spec/support/input_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/types.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <ios>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/byte_stream.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/support/unpacker.hpp"

namespace chess_spec::support {
namespace {

constexpr std::size_t chunk_bytes = std::size_t{64} * 1024;
constexpr std::size_t most_layers = 8;  // an archive can hold itself

}  // namespace

// Without O_NONBLOCK, opening a FIFO would wait for its writer. read_raw() waits instead, and can be interrupted.
InputFile::InputFile(const std::string& path)
    : descriptor_{path == "-" ? STDIN_FILENO : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)} {
  if (descriptor_ < 0) throw InputError{fmt::format("cannot open {}: {}", path, system_error_text())};
}

InputFile::~InputFile() {
  if (descriptor_ != STDIN_FILENO) ::close(descriptor_);
}

std::string_view InputFile::read_raw() {
  buffer_.resize(chunk_bytes);
  for (;;) {
    throw_if_interrupted();
    // A signal may reach another thread, so waiting on a silent pipe must wake by itself.
    constexpr int poll_milliseconds = 100;
    pollfd input{descriptor_, POLLIN, 0};
    if (::poll(&input, 1, poll_milliseconds) <= 0) continue;
    const ssize_t count = ::read(descriptor_, buffer_.data(), buffer_.size());
    if (count < 0 and (errno == EINTR or errno == EAGAIN)) continue;
    if (count < 0) throw DamagedInput{"the file cannot be read: " + system_error_text()};
    position_ += static_cast<std::uint64_t>(count);
    return {buffer_.data(), static_cast<std::size_t>(count)};
  }
}

/// Moves to the next member of the innermost layer that has one, and drops the layers that have ended.
bool InputFile::advance() {
  for (; not layers_.empty(); layers_.pop_back()) {
    Layer& layer = layers_.back();
    layer.name.clear();  // damage between two members is reported under the archive's name
    if (auto name = layer.unpacker->next_member()) {
      layer.name = std::move(*name);
      layer.content.emplace([&layer] {
        throw_if_interrupted();
        return layer.unpacker->read();
      });
      return true;
    }
  }
  return false;
}

std::optional<std::string> InputFile::next_member() {
  if (started_ and not advance()) return std::nullopt;
  started_ = true;
  // The member may itself be packed.
  while (auto unpacker = unpacker_for(innermost())) {
    if (layers_.size() == most_layers)
      throw DamagedInput{fmt::format("this is over the limit of {} layers of packing", most_layers)};
    layers_.push_back({std::move(unpacker)});
    if (not advance()) return std::nullopt;
  }
  return member();
}

std::string InputFile::member() const {
  std::string path;
  for (const Layer& layer : layers_) {
    if (not path.empty() and not layer.name.empty()) path += '/';
    path += layer.name;
  }
  return path;
}

std::string read_file(const std::filesystem::path& path) {
  std::ifstream file{path, std::ios::binary};
  if (not file) throw InputError{fmt::format("cannot open {}: {}", path.string(), system_error_text())};
  if (std::filesystem::is_directory(path))
    throw InputError{fmt::format("cannot read {}: it is a folder", path.string())};
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

}  // namespace chess_spec::support
