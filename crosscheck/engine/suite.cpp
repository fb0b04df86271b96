#include "chess_spec/crosscheck/engine/suite.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::crosscheck {
namespace {

bool is_depth(std::string_view word) { return word.size() > 1 and word[0] == 'D' and support::is_digit(word[1]); }

/// A string may hold a semicolon.
std::string without_strings(std::string_view operations) {
  std::string text;
  bool quoted = false;
  for (const char c : operations) {
    quoted = quoted != (c == '"');
    if (not quoted) text += c;
  }
  if (quoted) throw support::InputError{"a string has no closing quote"};
  return text;
}

std::map<int, std::uint64_t> counts_in(const std::string& operations) {
  std::map<int, std::uint64_t> counts;
  // Not every suite ends its FEN, or each count, with a semicolon.
  const auto words = support::words_of(support::replaced(operations, ";", " ; ") + " ;");
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (not is_depth(words[i])) continue;
    const auto depth = support::number_in(std::string_view{words[i]}.substr(1));
    const auto count = words[i + 1] != ";" and (words[i + 2] == ";" or is_depth(words[i + 2]))
                           ? support::number_in(words[i + 1])
                           : nil;
    if (not depth or not count or *depth > 99)
      throw support::InputError{support::excerpt(words[i] + ' ' + words[i + 1]) + " is not a depth and a count"};
    counts[static_cast<int>(*depth)] = *count;
  }
  return counts;
}

}  // namespace

void read_suite(const std::string& path, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note) {
  const std::size_t before = entries.size();
  bool skipping = false;
  int number = 0;
  for (const std::string& line : support::lines_of(support::replaced(support::read_file(path), "\ufeff", ""))) {
    const std::string place = fmt::format("{}:{}", path, ++number);
    const std::string_view text = support::trimmed(line);
    if (text.empty() or text.starts_with('#') or text.starts_with("id ") or (skipping and text.starts_with("perft ")))
      continue;
    try {
      // Some suites put "epd FEN" and each "perft DEPTH COUNT" on lines of their own.
      if (text.starts_with("perft ") and entries.size() > before) {
        entries.back().counts.merge(counts_in(std::string{"D"}.append(support::trimmed(text.substr(6)))));
        continue;
      }
      const auto counts = counts_in(without_strings(text));
      const auto position = traces::detail::read_composition(text.substr(text.starts_with("epd ") ? 4 : 0));
      if (not position.note.empty()) note(fmt::format("note: {}: {}", place, position.note));
      // An engine is given all six fields.
      entries.push_back({place, SetUps::set_up_of(position.game), counts});
      skipping = false;
    } catch (const traces::detail::UnusablePosition& error) {
      note(fmt::format("skipped {}: {}", place, error.what()));
      skipping = true;
    } catch (const support::InputError& error) {
      throw support::InputError{fmt::format("{}: {}", place, error.what())};
    }
  }
  if (entries.size() == before) throw support::InputError{path + " holds no position"};
}

std::string counts_checked(const std::vector<SuiteEntry>& entries, std::size_t compared, int depth) {
  std::size_t checked = 0;
  std::size_t deeper = 0;
  for (std::size_t i = 0; i < compared; ++i) {
    for (const auto& count : entries[i].counts) ++(count.first > depth ? deeper : checked);
  }
  std::string text =
      fmt::format("Counts in the suites: {} checked, and {} not checked{}.", support::grouped(checked),
                  support::grouped(deeper), deeper == 0 ? "" : fmt::format(", being deeper than --depth {}", depth));
  if (compared < entries.size())
    text += fmt::format(" --time left out {}.", support::counted(entries.size() - compared, "position"));
  return traces::wrapped(text);
}

}  // namespace chess_spec::crosscheck
