#include "chess_spec/traces/pgn/detail/tags.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"

namespace chess_spec::traces::detail {
namespace {

std::size_t after_name(std::string_view text, std::size_t offset) {
  const auto in_name = [](char c) {
    return support::is_letter(c) or support::is_digit(c) or
           std::string_view{"_+#=:-"}.find(c) != std::string_view::npos;
  };
  while (offset < text.size() and in_name(text[offset])) ++offset;
  return offset;
}

/// Curly quotes are known in UTF-8 and in Windows-1252.
std::size_t quote_length(std::string_view text, bool curly) {
  if (text.starts_with('"')) return 1;
  if (not curly) return 0;
  for (const std::string_view quote : {"“", "”", "„", "\x93", "\x94", "\x84"}) {
    if (text.starts_with(quote)) return quote.size();
  }
  return 0;
}

/// What comes before a tag's value. Any part may be missing.
struct TagHead {
  explicit TagHead(std::string_view text) : bracket{text.starts_with('[')} {
    const std::size_t start = after_spaces(text, bracket ? 1 : 0);
    name = text.substr(start, after_name(text, start) - start);
    const std::size_t after = after_spaces(text, start + name.size());
    quote = quote_length(text.substr(after), true);
    value = after + quote;
  }

  bool bracket;
  std::string_view name;
  std::size_t quote;  ///< its length
  std::size_t value;  ///< where it starts
};

/// The value runs to the first quote that a ] follows. With `escapes` off, a backslash is a character like any other.
std::optional<ScannedTag> scan_value(std::string_view text, std::size_t offset, ScannedTag scanned, bool escapes) {
  const bool curly = scanned.warning.has_value();
  while (offset < text.size() and text[offset] != '\n') {
    const std::string_view rest = text.substr(offset);
    if (escapes and rest[0] == '\\' and rest.size() > 1 and (rest[1] == '"' or rest[1] == '\\')) {
      ++offset;
    } else if (const std::size_t quote = quote_length(rest, curly); quote > 0) {
      scanned.length = after_spaces(text, offset + quote) + 1;
      if (text.substr(scanned.length - 1).starts_with(']')) return scanned;
      if (not curly) scanned.warning = WarningKind::tag_quotes;
    }
    scanned.tag.value += text[offset++];
  }
  return std::nullopt;
}

std::string_view first_line(std::string_view text) { return text.substr(0, text.find('\n')); }

}  // namespace

std::string_view standard_tag_name(std::string_view name) {
  constexpr std::array<std::string_view, 10> names{"Event", "Site",   "Date", "Round", "White",
                                                   "Black", "Result", "FEN",  "SetUp", "Variant"};
  for (const std::string_view known : names) {
    const auto same_letter = [](char a, char b) { return (a | ' ') == (b | ' '); };
    if (std::equal(known.begin(), known.end(), name.begin(), name.end(), same_letter)) return known;
  }
  return {};
}

std::string exportable_tag_name(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return not support::is_letter(c) and not support::is_digit(c); }, '_');
  return name.starts_with('_') ? 'X' + name : name;
}

bool starts_like_tag(std::string_view text, bool at_line_start) {
  const TagHead head{text};
  if (head.name.empty()) return false;
  if (head.bracket) return head.quote > 0 or (at_line_start and not standard_tag_name(head.name).empty());
  if (not at_line_start or head.quote == 0) return false;
  const std::string_view line = support::trimmed(first_line(text));
  return head.value < line.size() and line.ends_with("\"]");
}

std::optional<ScannedTag> scan_tag(std::string_view text) {
  const TagHead head{text};
  if (not head.bracket or head.name.empty() or head.quote == 0) return std::nullopt;
  const ScannedTag start{{std::string{head.name}, ""},
                         0,
                         text[head.value - 1] == '"' ? std::nullopt : std::optional{WarningKind::typography}};
  if (auto scanned = scan_value(text, head.value, start, true)) return scanned;
  // A path such as "C:\games\" has swallowed its closing quote.
  auto literal = scan_value(text, head.value, start, false);
  if (literal) literal->warning = WarningKind::tag_quotes;
  return literal;
}

std::size_t damaged_tag_length(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size() and text[at] != '\n'; ++at) {
    if (text[at] != '[' or not support::is_upper(text[at + 1])) continue;
    if (const TagHead head{text.substr(at)}; head.quote == 1 and text[at + head.value - 1] == '"') return at;
  }
  const std::string_view line = first_line(text);
  if (line.size() == text.size()) return line.size();
  const std::string_view next = first_line(text.substr(line.size() + 1));
  const bool goes_on = support::trimmed(next).ends_with("\"]") and std::count(next.begin(), next.end(), '"') == 1 and
                       not support::trimmed(next).starts_with('[') and not support::trimmed(line).ends_with(']');
  return goes_on ? line.size() + 1 + next.size() : line.size();
}

ScannedTag mend_tag(std::string_view text) {
  const TagHead head{text};
  std::string_view value = text.substr(head.value);
  // If it does not end as a tag does, movetext may follow on its line.
  if (const std::string_view all = support::trimmed(value); not all.ends_with(']') and not all.ends_with('"')) {
    const std::size_t end = value.find_first_of("\"]");
    if (end != std::string_view::npos) value = value.substr(0, value.find_first_not_of("\"]", end));
  }
  const std::size_t length = head.value + value.size();
  for (const char closer : {']', '"'}) {
    value = support::trimmed(value);
    if (value.ends_with(closer)) value.remove_suffix(1);
  }
  std::string one_line = support::replaced(std::string{support::trimmed(value)}, "\n", " ");
  return {{std::string{head.name}, std::move(one_line)}, length, WarningKind::damaged_tag};
}

}  // namespace chess_spec::traces::detail
