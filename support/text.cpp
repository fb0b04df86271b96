#include "chess_spec/support/text.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace chess_spec::support {
namespace {

/// Whether the character may move a terminal's cursor, or change the direction of writing.
bool is_control(std::string_view character) {
  const auto code = utf8::peek_next(character.begin(), character.end());
  const bool is_c0_del_or_c1 = code < 0x20 or (code >= 0x7f and code < 0xa0);
  const bool separates_lines = code == 0x2028 or code == 0x2029;
  const bool sets_direction = (code >= 0x202a and code <= 0x202e) or (code >= 0x2066 and code <= 0x2069) or
                              code == 0x200e or code == 0x200f or code == 0x061c;
  return is_c0_del_or_c1 or separates_lines or sets_direction;
}

/// How many letters must be added, dropped, changed or swapped with a neighbour to make `b` of `a`.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  // distance[i][j] is the answer for the first i letters of a, and the first j letters of b.
  std::vector distance(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) distance[i][0] = i;
  for (std::size_t j = 0; j <= b.size(); ++j) distance[0][j] = j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      distance[i][j] = std::min({distance[i - 1][j] + 1, distance[i][j - 1] + 1, distance[i - 1][j - 1] + change});
      const bool is_swap = i > 1 and j > 1 and a[i - 1] == b[j - 2] and a[i - 2] == b[j - 1];
      if (is_swap) distance[i][j] = std::min(distance[i][j], distance[i - 2][j - 2] + 1);
    }
  }
  return distance.back().back();
}

}  // namespace

std::string printable(std::string_view text) {
  // Most text is printable ASCII, which is copied in one step.
  const auto plain_end =
      std::find_if(text.begin(), text.end(), [](char c) { return not is_ascii(c) or c < ' ' or c > '~'; });
  std::string safe{text.begin(), plain_end};
  text.remove_prefix(safe.size());
  while (not text.empty()) {
    const std::size_t length = utf8_length(text);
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

std::size_t utf8_length(std::string_view text) {
  for (std::size_t length = 1; length <= std::min<std::size_t>(text.size(), 4); ++length) {
    if (utf8::is_valid(text.begin(), text.begin() + length)) return length;
  }
  return 0;
}

std::string printable_lines(std::string_view text) {
  std::string safe;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    safe += printable(text.substr(0, end)) + '\n';
    text.remove_prefix(end + 1);
  }
  return safe + printable(text);
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t enough_bytes = 90;
  std::size_t end = 0;
  while (end < text.size() and end < enough_bytes) end += character_length(text.substr(end));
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
  text = trimmed(text);
  while (not text.empty()) {
    words.emplace_back(text.begin(), std::find_if(text.begin(), text.end(), is_space));
    text = trimmed(text.substr(words.back().size()));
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
  for (std::size_t found = text.find(from); found != std::string::npos; found = text.find(from, done)) {
    result.append(text, done, found - done).append(to);
    done = found + from.size();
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
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 == items.size() ? " and " : ", ";
    text += items[i];
  }
  return text;
}

std::string suggestion(std::string_view word, const std::vector<std::string>& candidates) {
  constexpr std::size_t longest_word = 64;
  constexpr std::size_t letters_per_typo = 3;
  const std::string typed = lower_case(word.substr(0, longest_word));
  const std::size_t most_typos = std::max<std::size_t>(typed.size() / letters_per_typo, 1);
  std::size_t fewest = most_typos + 1;
  std::string nearest;
  for (const std::string& candidate : candidates) {
    const std::string name = lower_case(candidate);
    const bool is_abbreviation = typed.size() > 2 and name.starts_with(typed);
    const std::size_t typos = is_abbreviation ? 1 : edit_distance(typed, name);
    if (typos >= fewest) continue;
    fewest = typos;
    nearest = candidate;
  }
  return nearest.empty() ? "" : fmt::format("; did you mean {}?", nearest);
}

std::string system_error_text() { return std::generic_category().message(errno); }

}  // namespace chess_spec::support
