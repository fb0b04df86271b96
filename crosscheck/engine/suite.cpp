#include "chess_spec/crosscheck/engine/suite.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/epd.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

/// "D3"
bool is_depth(std::string_view word) { return word.size() > 1 and word[0] == 'D' and support::is_digit(word[1]); }

/// The counts by depth in a text such as "FEN D1 20; D2 400".
std::map<int, std::uint64_t> counts_in(const std::string& text) {
  constexpr std::uint64_t greatest_depth = 99;
  std::map<int, std::uint64_t> counts;
  // Not every suite ends its FEN, or each count, with a semicolon. The one added here makes sure that a word follows.
  const auto words = support::words_of(support::replaced(text, ";", " ; ") + " ;");
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (not is_depth(words[i])) continue;
    const auto depth = support::number_in(std::string_view{words[i]}.substr(1));
    const auto count = support::number_in(words[i + 1]);
    const bool count_stands_alone = count and (words[i + 2] == ";" or is_depth(words[i + 2]));
    if (not depth or *depth > greatest_depth or not count_stands_alone)
      throw support::InputError{support::excerpt(words[i] + ' ' + words[i + 1]) + " is not a depth and a count"};
    counts[static_cast<int>(*depth)] = *count;
  }
  return counts;
}

// Some suites have lines of the forms "id NAME", "epd FEN" and "perft DEPTH COUNT".
constexpr std::string_view id_keyword = "id ";
constexpr std::string_view epd_keyword = "epd ";
constexpr std::string_view perft_keyword = "perft ";

std::map<int, std::uint64_t> counts_in_perft_line(std::string_view line) {
  return counts_in(fmt::format("D{}", support::trimmed(line.substr(perft_keyword.size()))));
}

/// Reads a line that has a position. Throws UnusablePosition if the model cannot play from there.
SuiteEntry read_entry(std::string_view line, const std::string& place,
                      const std::function<void(const std::string&)>& note) {
  if (std::ranges::count(line, '"') % 2 != 0) throw support::InputError{"a string has no closing quote"};
  // A string may hold a semicolon, or look like a count.
  const auto counts = counts_in(traces::detail::without_strings(line));
  if (line.starts_with(epd_keyword)) line.remove_prefix(epd_keyword.size());
  const auto position = traces::detail::read_composition(line);
  if (not position.note.empty()) note(fmt::format("note: {}: {}", place, position.note));
  // An engine is given a FEN with all six fields, so the specification must start from just what those say.
  return {place, SetUps::set_up_of(position.game), counts};
}

}  // namespace

void read_suite(const std::string& path, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note) {
  const std::size_t entries_before = entries.size();
  const auto lines = support::lines_of(support::replaced(support::read_file(path), "\ufeff", ""));
  bool last_position_skipped = false;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::string_view line = support::trimmed(lines[index]);
    if (line.empty() or line.starts_with('#') or line.starts_with(id_keyword)) continue;
    const bool is_perft_line = line.starts_with(perft_keyword);
    if (is_perft_line and last_position_skipped) continue;
    const std::string place = fmt::format("{}:{}", path, index + 1);
    try {
      if (is_perft_line and entries.size() > entries_before) {
        entries.back().counts.merge(counts_in_perft_line(line));
      } else {
        entries.push_back(read_entry(line, place, note));
        last_position_skipped = false;
      }
    } catch (const traces::detail::UnusablePosition& error) {
      note(fmt::format("skipped {}: {}", place, error.what()));
      last_position_skipped = true;
    } catch (const support::InputError& error) {
      throw support::InputError{fmt::format("{}: {}", place, error.what())};
    }
  }
  if (entries.size() == entries_before) throw support::InputError{path + " holds no position"};
}

std::string counts_checked(const std::vector<SuiteEntry>& entries, std::size_t compared, int depth) {
  std::size_t checked = 0;
  std::size_t deeper = 0;
  for (std::size_t i = 0; i < compared; ++i) {
    for (const auto& [listed_depth, count] : entries[i].counts) {
      if (listed_depth > depth) {
        ++deeper;
      } else {
        ++checked;
      }
    }
  }
  std::string text =
      fmt::format("Counts in the suites: {} checked, and {} not checked{}.", support::grouped(checked),
                  support::grouped(deeper), deeper == 0 ? "" : fmt::format(", being deeper than --depth {}", depth));
  if (compared < entries.size())
    text += fmt::format(" --time left out {}.", support::counted(entries.size() - compared, "position"));
  return traces::wrapped(text);
}

}  // namespace chess_spec::crosscheck
