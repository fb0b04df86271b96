#include "chess_spec/traces/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <system_error>

namespace chess_spec::traces {
namespace {

/// C0, DEL and C1, and the marks that reverse the direction of what follows.
bool is_control(std::string_view character) {
  return character < " " or (character >= "\x7f" and character < "\u00a0") or
         (character >= "\xe2\x80\xa8" and character < "\u202f") or  // NOLINT(misc-misleading-bidirectional)
         (character > "\u2065" and character < "\u206a");
}

}  // namespace

std::string printable(std::string_view text) {
  std::string safe;
  while (not text.empty()) {
    const std::size_t length = detail::utf8_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    if (length == 0 or is_control(character)) {
      for (const char byte : character) safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    } else {
      safe += character;
    }
    text.remove_prefix(character.size());
  }
  return safe;
}

namespace detail {

std::size_t utf8_length(std::string_view text) {
  const auto within = [&](std::size_t i, unsigned low, unsigned high) {
    return i < text.size() and static_cast<unsigned char>(text[i]) >= low and
           static_cast<unsigned char>(text[i]) <= high;
  };
  const auto follows = [&](std::size_t i) { return within(i, 0x80, 0xbf); };
  if (within(0, 0, 0x7f)) return 1;
  if (within(0, 0xc2, 0xdf)) return follows(1) ? 2 : 0;
  // The second byte rules out overlong forms, surrogates and what lies beyond Unicode.
  const unsigned low = within(0, 0xe0, 0xe0) ? 0xa0 : within(0, 0xf0, 0xf0) ? 0x90 : 0x80;
  const unsigned high = within(0, 0xed, 0xed) ? 0x9f : within(0, 0xf4, 0xf4) ? 0x8f : 0xbf;
  if (not within(1, low, high) or not follows(2)) return 0;
  if (within(0, 0xe0, 0xef)) return 3;
  return within(0, 0xf0, 0xf4) and follows(3) ? 4 : 0;
}

std::string printable_lines(std::string_view text) {
  std::string safe;
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    safe += printable(text.substr(0, end)) + '\n';
  }
  return safe + printable(text);
}

std::string excerpt(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() and end < 90) end += std::max<std::size_t>(utf8_length(text.substr(end)), 1);
  return fmt::format("'{}{}'", text.substr(0, end), end < text.size() ? "..." : "");
}

std::string lower_case(std::string_view text) {
  std::string lower{text};
  for (char& c : lower) c = is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string_view trimmed(std::string_view text) {
  while (not text.empty() and is_space(text.front())) text.remove_prefix(1);
  while (not text.empty() and is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  for (text = trimmed(text); not text.empty(); text = trimmed(text.substr(words.back().size()))) {
    words.emplace_back(text.begin(), std::find_if(text.begin(), text.end(), is_space));
  }
  return words;
}

std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  while (not text.empty()) {
    lines.emplace_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
  }
  return lines;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t found = 0; (found = text.find(from, done)) != std::string::npos; done = found + from.size()) {
    result.append(text, done, found - done).append(to);
  }
  if (done == 0) return text;
  return result.append(text, done);
}

std::optional<std::uint64_t> number_in(std::string_view word) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  return error == std::errc{} and end == word.data() + word.size() ? std::optional{number} : std::nullopt;
}

std::string grouped(unsigned long long number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string counted(unsigned long long count, std::string_view noun, std::string_view plural) {
  if (count != 1 and not plural.empty()) return fmt::format("{} {}", grouped(count), plural);
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i)
    text.append(i == 0 ? "" : i + 1 == items.size() ? " and " : ", ").append(items[i]);
  return text;
}

std::string system_error_text() { return std::generic_category().message(errno); }

}  // namespace detail
}  // namespace chess_spec::traces
