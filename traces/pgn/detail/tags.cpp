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

/// The length of the quote that starts the text, or 0. Curly ones, if they count, may be UTF-8 or Windows-1252.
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
  bool has_bracket = false;
  std::string_view name;
  std::string_view quote;
  std::size_t value_start = 0;
};

TagHead head_of_tag(std::string_view text) {
  TagHead head;
  head.has_bracket = text.starts_with('[');
  const std::size_t name_start = after_spaces(text, head.has_bracket ? 1 : 0);
  head.name = text.substr(name_start, after_name(text, name_start) - name_start);
  const std::size_t quote_start = after_spaces(text, name_start + head.name.size());
  head.quote = text.substr(quote_start, quote_length(text.substr(quote_start), /*curly=*/true));
  head.value_start = quote_start + head.quote.size();
  return head;
}

/// The value runs to the first quote that a ] follows. With `escapes` off, a backslash is a character like any other.
std::optional<ScannedTag> scan_value(std::string_view text, const TagHead& head, bool escapes) {
  const bool curly = head.quote != "\"";
  ScannedTag scanned{.tag = {std::string{head.name}, ""}, .length = 0, .warning = std::nullopt};
  if (curly) scanned.warning = WarningKind::typography;
  for (std::size_t at = head.value_start; at < text.size() and text[at] != '\n'; ++at) {
    const std::string_view rest = text.substr(at);
    if (escapes and rest[0] == '\\' and rest.size() > 1 and (rest[1] == '"' or rest[1] == '\\')) {
      ++at;
    } else if (const std::size_t quote = quote_length(rest, curly); quote > 0) {
      const std::size_t bracket = after_spaces(text, at + quote);
      scanned.length = bracket + 1;
      if (text.substr(bracket).starts_with(']')) return scanned;
      if (not curly) scanned.warning = WarningKind::tag_quotes;
    }
    scanned.tag.value += text[at];
  }
  return std::nullopt;
}

std::string_view first_line(std::string_view text) { return text.substr(0, text.find('\n')); }

}  // namespace

std::string_view standard_tag_name(std::string_view name) {
  constexpr std::array<std::string_view, 10> names{"Event", "Site",   "Date", "Round", "White",
                                                   "Black", "Result", "FEN",  "SetUp", "Variant"};
  constexpr int case_bit = 'a' - 'A';
  const auto same_letter = [](char a, char b) { return (a | case_bit) == (b | case_bit); };
  for (const std::string_view known : names) {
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
  const TagHead head = head_of_tag(text);
  if (head.name.empty()) return false;
  if (head.has_bracket) return not head.quote.empty() or (at_line_start and not standard_tag_name(head.name).empty());
  if (not at_line_start or head.quote.empty()) return false;
  const std::string_view line = support::trimmed(first_line(text));
  return head.value_start < line.size() and line.ends_with("\"]");
}

std::optional<ScannedTag> scan_tag(std::string_view text) {
  const TagHead head = head_of_tag(text);
  if (not head.has_bracket or head.name.empty() or head.quote.empty()) return std::nullopt;
  if (auto scanned = scan_value(text, head, /*escapes=*/true)) return scanned;
  // A path such as "C:\games\" has swallowed its closing quote.
  auto literal = scan_value(text, head, /*escapes=*/false);
  if (literal) literal->warning = WarningKind::tag_quotes;
  return literal;
}

std::size_t damaged_tag_length(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size() and text[at] != '\n'; ++at) {
    if (text[at] != '[' or not support::is_upper(text[at + 1])) continue;
    if (head_of_tag(text.substr(at)).quote == "\"") return at;
  }
  const std::string_view line = first_line(text);
  if (line.size() == text.size()) return line.size();
  const std::string_view next = first_line(text.substr(line.size() + 1));
  const bool value_goes_on = support::trimmed(next).ends_with("\"]") and
                             std::count(next.begin(), next.end(), '"') == 1 and
                             not support::trimmed(next).starts_with('[') and not support::trimmed(line).ends_with(']');
  return value_goes_on ? line.size() + 1 + next.size() : line.size();
}

ScannedTag mend_tag(std::string_view text) {
  const TagHead head = head_of_tag(text);
  std::string_view value = text.substr(head.value_start);
  // If the value does not end as a tag does, movetext may follow on its line.
  if (const std::string_view all = support::trimmed(value); not all.ends_with(']') and not all.ends_with('"')) {
    const std::size_t end = value.find_first_of("\"]");
    if (end != std::string_view::npos) value = value.substr(0, value.find_first_not_of("\"]", end));
  }
  const std::size_t length = head.value_start + value.size();
  for (const char closer : {']', '"'}) {
    value = support::trimmed(value);
    if (value.ends_with(closer)) value.remove_suffix(1);
  }
  std::string one_line = support::replaced(std::string{support::trimmed(value)}, "\n", " ");
  return {{std::string{head.name}, std::move(one_line)}, length, WarningKind::damaged_tag};
}

}  // namespace chess_spec::traces::detail
