#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/decoder.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

/// The encoding that a byte order mark declares, or null.
const char* marked_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  return start.starts_with("\xfe\xff") ? "UTF-16BE" : nullptr;
}

}  // namespace

Decoder::Decoder(const std::string& encoding) {
  if (not encoding.empty()) use(encoding);
}

void Decoder::use(const std::string& encoding) {
  converter_ = converter_between(encoding, "UTF-8");
  // The size of a letter. The first may bring a byte order mark.
  const Converter back = converter_between("UTF-8", encoding);
  for (std::string_view letter : {"a", "b"}) unit_bytes_ = std::max<std::size_t>(convert(back, letter).size(), 1);
}

void Decoder::recognise() {
  recognised_ = true;
  if (const char* marked = marked_encoding(pending_)) return use(marked);
  if (pending_.starts_with("\ufeff")) return converter_.reset();
  if (converter_ or pending_.size() < 4) return;
  // Without a byte order mark, UTF-16 shows in ASCII characters that alternate with zeros.
  const auto zeros_from = [&](std::size_t first) {
    return pending_[first] == 0 and pending_[first + 2] == 0 and pending_[1 - first] != 0 and pending_[3 - first] != 0;
  };
  if (zeros_from(1)) use("UTF-16LE");
  if (zeros_from(0)) use("UTF-16BE");
}

void Decoder::append(std::string_view utf8, std::string& text) {
  while (not utf8.empty()) {
    if (std::exchange(after_return_, false) and utf8.front() == '\n') utf8.remove_prefix(1);
    const std::size_t end = utf8.find('\r');
    text.append(utf8.substr(0, end));
    if (end == std::string_view::npos) return;
    text += '\n';
    after_return_ = true;
    utf8.remove_prefix(end + 1);
  }
}

void Decoder::convert_pending(bool last, std::string& text) {
  constexpr std::size_t longest_character = 8;
  std::string_view rest = pending_;
  while (not rest.empty()) {
    std::string_view piece = rest.substr(0, 1024);
    const std::size_t offered = piece.size();
    append(convert(converter_, piece), text);
    rest.remove_prefix(offered - piece.size());
    if (piece.size() < offered) continue;
    if (rest.size() < longest_character and not last) break;
    append("\ufffd", text);
    has_replaced_ = true;
    rest.remove_prefix(std::min(rest.size(), unit_bytes_));
  }
  pending_.erase(0, pending_.size() - rest.size());
  if (std::string_view none; last) append(convert(converter_, none), text);
}

void Decoder::decode(std::string_view bytes, std::string& text) {
  const bool last = bytes.empty();
  pending_ += bytes;
  if (not recognised_ and pending_.size() < 4 and not last) return;
  if (not recognised_) recognise();
  if (converter_) return convert_pending(last, text);
  append(pending_, text);
  pending_.clear();
}

}  // namespace chess_spec::support
