#include "chess_spec/support/decoder.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/support/converter.hpp"

namespace chess_spec::support {
namespace {

/// This many bytes at the start of a text are enough to recognise its encoding.
constexpr std::size_t recognition_bytes = 4;

/// The encoding that a byte order mark of UTF-16 or UTF-32 declares, or null.
const char* marked_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  return nullptr;
}

/// UTF-16 without a byte order mark shows in ASCII characters that alternate with zeros. Gives null for other text.
const char* unmarked_utf16(std::string_view start) {
  if (start.size() < recognition_bytes) return nullptr;
  if (start[0] != 0 and start[1] == 0 and start[2] != 0 and start[3] == 0) return "UTF-16LE";
  if (start[0] == 0 and start[1] != 0 and start[2] == 0 and start[3] != 0) return "UTF-16BE";
  return nullptr;
}

/// How many bytes an ASCII letter takes in the encoding.
std::size_t code_unit_bytes_of(const std::string& encoding) {
  Converter encoder{"UTF-8", encoding};
  std::string_view first = "a";
  std::string_view second = "b";
  encoder.convert(first);  // the first letter may bring a byte order mark with it
  return std::max<std::size_t>(encoder.convert(second).size(), 1);
}

}  // namespace

Decoder::Decoder(const std::string& encoding) {
  if (not encoding.empty()) use_encoding(encoding);
}

void Decoder::decode(std::string_view bytes, std::string& text) {
  const bool at_end = bytes.empty();
  pending_ += bytes;
  if (not recognised_) {
    if (pending_.size() < recognition_bytes and not at_end) return;
    recognise_encoding();
  }
  if (converter_) {
    convert_pending(*converter_, at_end, text);
  } else {
    append_with_line_feeds(pending_, text);
    pending_.clear();
  }
}

void Decoder::use_encoding(const std::string& encoding) {
  converter_.emplace(encoding, "UTF-8");
  code_unit_bytes_ = code_unit_bytes_of(encoding);
}

void Decoder::recognise_encoding() {
  recognised_ = true;
  if (const char* marked = marked_encoding(pending_)) {
    use_encoding(marked);
  } else if (pending_.starts_with("\ufeff")) {
    converter_.reset();  // the byte order mark of UTF-8 overrules a name too
  } else if (not converter_) {
    if (const char* utf16 = unmarked_utf16(pending_)) use_encoding(utf16);
  }
}

/// CR and CR LF each become LF, even where a chunk ends between the CR and the LF.
void Decoder::append_with_line_feeds(std::string_view utf8, std::string& text) {
  while (not utf8.empty()) {
    if (after_carriage_return_ and utf8.front() == '\n') utf8.remove_prefix(1);
    const std::size_t end = utf8.find('\r');
    text.append(utf8.substr(0, end));
    after_carriage_return_ = end != std::string_view::npos;
    if (not after_carriage_return_) return;
    text += '\n';
    utf8.remove_prefix(end + 1);
  }
}

void Decoder::convert_pending(Converter& converter, bool at_end, std::string& text) {
  constexpr std::size_t piece_bytes = 1024;
  constexpr std::size_t longest_character = 8;
  std::string_view rest = pending_;
  while (not rest.empty()) {
    std::string_view piece = rest.substr(0, piece_bytes);
    const std::size_t offered = piece.size();
    append_with_line_feeds(converter.convert(piece), text);
    const std::size_t converted = offered - piece.size();
    rest.remove_prefix(converted);
    if (converted > 0) continue;
    // Either the next chunk will complete this character, or its bytes do not fit the encoding.
    if (rest.size() < longest_character and not at_end) break;
    append_with_line_feeds("\ufffd", text);
    has_replaced_ = true;
    rest.remove_prefix(std::min(rest.size(), code_unit_bytes_));
  }
  pending_.erase(0, pending_.size() - rest.size());
  if (at_end) append_with_line_feeds(converter.finish(), text);
}

}  // namespace chess_spec::support
