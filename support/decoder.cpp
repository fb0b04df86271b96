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

#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

Converter converter_between(const std::string& from, const std::string& to) {
  iconv_t converter = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError{
        fmt::format("the encoding {} is not known; iconv --list has the names, such as windows-1251", excerpt(from))};
  }
  return {converter, iconv_close};
}

/// Converts as much as it can, and takes that off `bytes`. For a null view, gives what the converter still holds.
std::string convert(const Converter& converter, std::string_view& bytes) {
  std::array<char, 4096> text;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  bytes = {in, in_left};
  return {text.data(), out};
}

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

bool is_utf8(std::string_view bytes) {
  return utf8::is_valid(std::find_if_not(bytes.begin(), bytes.end(), [](char c) { return is_ascii(c); }), bytes.end());
}

std::string as_utf8(std::string_view bytes, const char* code_page) {
  if (is_utf8(bytes)) return std::string{bytes};
  const Converter converter = converter_between(code_page, "UTF-8");
  std::string text;
  while (not bytes.empty()) {
    const std::string part = convert(converter, bytes);
    text += part;
    if (not part.empty()) continue;
    utf8::append(static_cast<unsigned char>(bytes.front()), std::back_inserter(text));  // unassigned, so as in Latin-1
    bytes.remove_prefix(1);
  }
  return text;
}

bool looks_western(std::string_view bytes) {
  // Quotes, dashes, the no-break space, ½ and the like; and the symbols that may stand right before a word.
  constexpr std::string_view punctuation = "\x82\x84\x85\x8b\x91\x92\x93\x94\x95\x96\x97\x9b\xa0\xab\xb1\xbb\xbd";
  constexpr std::string_view word_signs =
      "\x80\x86\x87\x8a\x8c\x8e\x9a\x9c\x9e\xa1\xa7\xa9\xaa\xad\xae\xb0\xb4\xb7\xba\xbf";
  const auto is_accented = [](char c) { return static_cast<unsigned char>(c) >= 0xc0; };
  int run = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (is_ascii(bytes[i])) run = 0;
    if (is_ascii(bytes[i]) or punctuation.find(bytes[i]) != std::string_view::npos) continue;
    const char next = i + 1 < bytes.size() ? bytes[i + 1] : ' ';
    const bool is_symbol = not is_accented(bytes[i]) and word_signs.find(bytes[i]) == std::string_view::npos;
    if (++run == 3 or (is_symbol and (is_letter(next) or is_accented(next)))) return false;
  }
  return true;
}

}  // namespace chess_spec::support
