#include "chess_spec/support/decoder.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

iconv_t converter_from(const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw InputError{std::string{"iconv cannot convert from "} + encoding};
  return converter;
}

/// Converts as much as it can, and takes that off `bytes`.
std::string convert(iconv_t converter, std::string_view& bytes) {
  std::string text(3 * bytes.size(), '\0');
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  bytes = {in, in_left};
  text.resize(text.size() - out_left);
  return text;
}

const std::string& windows_1252(char byte) {
  static const auto table = [] {
    std::array<std::string, 256> characters;
    const std::unique_ptr<void, int (*)(iconv_t)> converter{converter_from("WINDOWS-1252"), iconv_close};
    for (std::size_t code = 0x80; code < characters.size(); ++code) {
      const char one = static_cast<char>(code);
      std::string_view bytes{&one, 1};
      characters[code] = convert(converter.get(), bytes);
      if (characters[code].empty()) characters[code] = {'\xc2', one};  // unassigned, so as in Latin-1
    }
    return characters;
  }();
  return table[static_cast<unsigned char>(byte)];
}

}  // namespace

void Decoder::recognise() {
  recognised_ = true;
  // Without a byte order mark, UTF-16 shows in ASCII characters that alternate with zeros.
  const auto zeros_from = [&](std::size_t first) {
    return pending_.size() >= 4 and pending_[first] == 0 and pending_[first + 2] == 0 and pending_[1 - first] != 0 and
           pending_[3 - first] != 0;
  };
  if (pending_.starts_with("\xff\xfe") or zeros_from(1)) {
    utf16_.reset(converter_from("UTF-16LE"));
  } else if (pending_.starts_with("\xfe\xff") or zeros_from(0)) {
    utf16_.reset(converter_from("UTF-16BE"));
  }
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

std::size_t Decoder::decode_bytes(bool last, std::string& text) {
  std::string_view rest = pending_;
  while (not rest.empty()) {
    const auto ascii = static_cast<std::size_t>(
        std::find_if(rest.begin(), rest.end(), [](char c) { return (c & 0x80) != 0; }) - rest.begin());
    const std::size_t valid = ascii > 0 ? ascii : utf8_length(rest);
    if (valid == 0 and rest.size() < 4 and not last) break;
    append(valid == 0 ? std::string_view{windows_1252(rest.front())} : rest.substr(0, valid), text);
    rest.remove_prefix(std::max<std::size_t>(valid, 1));
  }
  return pending_.size() - rest.size();
}

std::size_t Decoder::decode_utf16(bool last, std::string& text) {
  std::string_view rest = pending_;
  while (not rest.empty()) {
    std::string_view piece = rest.substr(0, 1024);
    const std::size_t offered = piece.size();
    append(convert(utf16_.get(), piece), text);
    rest.remove_prefix(offered - piece.size());
    if (piece.size() < offered) continue;
    if (rest.size() < 4 and not last) break;
    append("\ufffd", text);
    rest.remove_prefix(std::min<std::size_t>(rest.size(), 2));
  }
  return pending_.size() - rest.size();
}

void Decoder::decode(std::string_view bytes, std::string& text) {
  const bool last = bytes.empty();
  pending_ += bytes;
  if (not recognised_ and pending_.size() < 4 and not last) return;
  if (not recognised_) recognise();
  pending_.erase(0, utf16_ ? decode_utf16(last, text) : decode_bytes(last, text));
}

}  // namespace chess_spec::support
