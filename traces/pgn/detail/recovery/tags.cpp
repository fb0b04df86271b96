#include "chess_spec/traces/pgn/detail/recovery/tags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/parser.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/typography.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The length of the quote that starts the text, or 0. Curly ones, if they count, may be UTF-8 or Windows-1252.
std::size_t quote_length(std::string_view text, bool curly) {
  if (text.starts_with('"')) return 1;
  if (not curly) return 0;
  for (const std::string_view quote : {"“", "”", "„", "\x93", "\x94", "\x84"}) {
    if (text.starts_with(quote)) return quote.size();
  }
  return 0;
}

struct MendedTag {
  Token tag;
  std::size_t length = 0;  ///< how many bytes of the text the tag takes
  std::optional<WarningKind> warning = std::nullopt;
};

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
  head.name = {text.begin() + name_start, std::find_if_not(text.begin() + name_start, text.end(), is_symbol_character)};
  const std::size_t quote_start = after_spaces(text, name_start + head.name.size());
  head.quote = text.substr(quote_start, quote_length(text.substr(quote_start), /*curly=*/true));
  head.value_start = quote_start + head.quote.size();
  return head;
}

MendedTag mended(const TagHead& head, std::string value, std::size_t length, WarningKind warning) {
  return {{Token::Kind::tag, {}, std::string{head.name}, std::move(value)}, length, warning};
}

/// A tag with all its parts, whose value runs to the first quote that a ] follows.
std::optional<MendedTag> whole_tag(std::string_view text) {
  const TagHead head = head_of_tag(text);
  if (not head.has_bracket or head.name.empty() or head.quote.empty()) return std::nullopt;
  const bool curly = head.quote != "\"";
  for (std::size_t at = head.value_start; at < text.size() and text[at] != '\n'; ++at) {
    const std::size_t quote = quote_length(text.substr(at), curly);
    const std::size_t bracket = quote == 0 ? text.size() : after_spaces(text, at + quote);
    if (not text.substr(bracket).starts_with(']')) continue;
    // A backslash before another character is no escape here, as in "C:\games\".
    std::string value = support::replaced(std::string{text.substr(0, at).substr(head.value_start)}, "\\\"", "\"");
    return mended(head, std::move(value), bracket + 1, curly ? WarningKind::typography : WarningKind::tag_quotes);
  }
  return std::nullopt;
}

std::string_view first_line(std::string_view text) { return text.substr(0, text.find('\n')); }

/// The most that a damaged tag can take: up to the next tag on its line or the line's end, or through the next line if
/// that has the rest of its value.
std::size_t damaged_tag_length(std::string_view text) {
  const std::string_view line = first_line(text);
  for (std::size_t at = 1; at + 1 < line.size(); ++at) {
    if (line[at] == '[' and support::is_upper(line[at + 1]) and head_of_tag(text.substr(at)).quote == "\"") return at;
  }
  if (line.size() == text.size()) return line.size();
  const std::string_view next = first_line(text.substr(line.size() + 1));
  const bool value_goes_on = support::trimmed(next).ends_with("\"]") and
                             std::count(next.begin(), next.end(), '"') == 1 and
                             not support::trimmed(next).starts_with('[') and not support::trimmed(line).ends_with(']');
  return value_goes_on ? line.size() + 1 + next.size() : line.size();
}

/// Reads the tag that starts the text as well as can be. Its name may come out empty. Nil if it is too long to mend.
std::optional<MendedTag> mend_tag(std::string_view text) {
  const std::size_t extent = damaged_tag_length(text);
  // Bare quotes may stand in a value, but another tag may not.
  if (auto whole = whole_tag(text); whole and (whole->length <= extent or text[extent] != '[')) return whole;
  if (extent >= long_tag_bytes) return std::nullopt;
  const TagHead head = head_of_tag(text.substr(0, extent));
  std::string_view value = text.substr(0, extent).substr(head.value_start);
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
  return mended(head, support::replaced(std::string{support::trimmed(value)}, "\n", " "), length,
                WarningKind::damaged_tag);
}

/// Takes the tag that starts here, as the standard has it or else mended. Nil if it is damaged and too long to mend.
std::optional<MendedTag> take_tag(TextStream& text) {
  if (auto tag = text.peek() == '[' ? next_token(text) : std::nullopt) return MendedTag{std::move(*tag)};
  std::optional<MendedTag> mended = mend_tag(text.view(0, long_tag_bytes));
  if (mended) {
    mended->tag.place = text.place();
    text.skip(mended->length);
  }
  return mended;
}

/// Warns of what is outside the standard in the tag, and gives it the standard's name and plain characters.
Token tidied(MendedTag mended, Draft& draft) {
  Token& tag = mended.tag;
  const std::int64_t line = tag.place.line;
  tag.value = draft.decoded(std::move(tag.value), line);
  const std::string_view standard = standard_tag_name(tag.text);
  if (not standard.empty() and standard != tag.text)
    draft.warn(WarningKind::tag_case, line, std::exchange(tag.text, std::string{standard}));
  if (standard.empty() and tag.text != exportable_tag_name(tag.text)) draft.warn(WarningKind::tag_name, line, tag.text);
  if (mended.warning) {
    draft.warn(*mended.warning, line, fmt::format("[{} \"{}\"]", tag.text, tag.value));
    // Where its value ends was a guess, so the check looks at it as at a line that was skipped.
    draft.keep({Token::Kind::escape, tag.place, tag.value});
  }
  if (tag.text == "FEN" and without_typography(tag.value) != tag.value)
    draft.warn(WarningKind::typography, line, std::exchange(tag.value, without_typography(tag.value)));
  draft.extend(line);
  return std::move(tag);
}

void repeat_tag(Draft& draft, const Token& first, const Token& second) {
  const bool differs = first.value != second.value;
  // With two starts or two variants, the moves would have two meanings.
  if (differs and (first.text == "FEN" or first.text == "Variant")) {
    return draft.fail(second.place, fmt::format("the game has two {} tags, {} and {}", first.text,
                                                support::excerpt(first.value), support::excerpt(second.value)));
  }
  add_warning(draft.game, WarningKind::repeated_tag, second.place.line,
              fmt::format("the second {} tag, {}, is ignored", first.text, support::excerpt(second.value)),
              differs and first.text == "Result");
}

}  // namespace

bool starts_like_tag(std::string_view text, bool at_line_start) {
  const TagHead head = head_of_tag(text);
  if (head.name.empty()) return false;
  if (head.has_bracket) return not head.quote.empty() or (at_line_start and not standard_tag_name(head.name).empty());
  if (not at_line_start or head.quote.empty()) return false;
  const std::string_view line = support::trimmed(first_line(text));
  return head.value_start < line.size() and line.ends_with("\"]");
}

bool is_whole_tag(std::string_view text) { return whole_tag(text).has_value(); }

bool read_tag(Draft& draft, bool after_blank_line, Draft& next) {
  TextStream& text = draft.text();
  std::vector<Token>& tags = draft.tags;
  if (after_blank_line) draft.last_tag_block = tags.size();
  std::optional<MendedTag> mended = take_tag(text);
  if (not mended) {
    const std::string_view line = text.line_at(0, limits::game_bytes);
    draft.fail(text.place(), line.size() < limits::game_bytes
                                 ? fmt::format("the tag {} is not of the form [Name \"value\"]", support::excerpt(line))
                                 : over_limit(limits::game_bytes, "bytes"));
    text.skip_line();
    return true;
  }
  const std::string_view standard = standard_tag_name(mended->tag.text);
  const Token* earlier = draft.tag(standard.empty() ? mended->tag.text : std::string{standard});
  // A name that comes again starts the next game if a blank line lies between, or if it is the first of several tags.
  const bool in_earlier_block = earlier != nullptr and earlier < tags.data() + draft.last_tag_block;
  if (in_earlier_block or (earlier == tags.data() and tags.size() > 1)) {
    const auto first =
        tags.begin() + static_cast<std::ptrdiff_t>(in_earlier_block ? draft.last_tag_block : tags.size());
    for (auto tag = first; tag != tags.end(); ++tag) next.keep(std::move(*tag));
    tags.erase(first, tags.end());
    next.keep(tidied(std::move(*mended), next));
    return false;
  }
  Token tag = tidied(std::move(*mended), draft);
  if (earlier != nullptr) repeat_tag(draft, *earlier, tag);
  if (earlier == nullptr and not tag.text.empty()) draft.keep(std::move(tag));
  return true;
}

}  // namespace chess_spec::traces::detail
