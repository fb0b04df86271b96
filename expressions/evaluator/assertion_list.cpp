#include "chess_spec/expressions/evaluator/assertion_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

/// One assertion of a file, which is not read yet.
struct Entry {
  std::string name;
  std::size_t line;
  std::string lines;  ///< from its first on, with its name
};

/// The name before the colon, or "" if the line starts with none. No expression has a colon there.
std::string name_on(std::string_view line) {
  const auto is_in_a_name = [](char c) {
    return support::is_letter(c) or support::is_digit(c) or c == '_' or c == '-' or not support::is_ascii(c);
  };
  const std::string_view name = support::trimmed(line.substr(0, line.find(':')));
  const bool is_a_name = std::ranges::all_of(name, is_in_a_name) and not name.starts_with('-');
  return line.find(':') != std::string_view::npos and is_a_name ? std::string{name} : "";
}

/// A line without a name goes on with the assertion above it.
std::vector<Entry> entries_in(const std::string& file) {
  constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
  std::string text = support::read_file(file);
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  if (text.find('\0') != std::string::npos) throw support::InputError{file + " is not text in UTF-8"};
  // A carriage return that ends a line by itself would let a comment swallow the rest of the file.
  text = support::replaced(support::replaced(text, "\r\n", "\n"), "\r", "\n");
  std::vector<Entry> entries;
  std::size_t number = 0;
  for (const std::string& line : support::lines_of(text)) {
    ++number;
    if (const std::string name = name_on(line); not name.empty()) {
      entries.push_back({name, number, line});
    } else if (not entries.empty()) {
      entries.back().lines += '\n' + line;
    } else if (not support::trimmed(line).empty() and not support::trimmed(line).starts_with("--")) {
      throw support::InputError{
          fmt::format("{}:{}: expected a name of one word, a colon and an expression", file, number)};
    }
  }
  if (entries.empty()) throw support::InputError{file + " has no assertion"};
  return entries;
}

Assertion assertion_in(const std::string& file, const Entry& entry) {
  const std::size_t start = entry.lines.find(':') + 1;
  try {
    return {entry.name, std::string_view{entry.lines}.substr(start)};
  } catch (Mistake& mistake) {
    mistake.span = {start + mistake.span.begin, start + mistake.span.end};
    const std::string_view before = std::string_view{entry.lines}.substr(0, mistake.span.begin);
    const std::size_t line = entry.line + static_cast<std::size_t>(std::ranges::count(before, '\n'));
    throw PointedMistake{fmt::format("{}:{}: ", file, line), mistake, entry.lines};
  }
}

}  // namespace

std::vector<Assertion> read_assertions(const std::vector<std::string>& texts, const std::vector<std::string>& files,
                                       std::vector<std::string> taken) {
  std::vector<Assertion> assertions;
  for (const std::string& text : texts) {
    taken.push_back(fmt::format("assertion-{}", assertions.size() + 1));
    try {
      assertions.emplace_back(taken.back(), text);
    } catch (const Mistake& mistake) { throw PointedMistake{taken.back() + ": ", mistake, text}; }
  }
  for (const std::string& file : files) {
    for (const Entry& entry : entries_in(file)) {
      if (in_elems(entry.name, taken))
        throw support::InputError{fmt::format("{}:{}: the name {} is taken already", file, entry.line, entry.name)};
      taken.push_back(entry.name);
      assertions.push_back(assertion_in(file, entry));
    }
  }
  return assertions;
}

}  // namespace chess_spec::detail::expressions
