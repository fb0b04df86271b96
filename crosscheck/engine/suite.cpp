#include "chess_spec/crosscheck/engine/suite.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/decoder.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/epd.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

using traces::detail::EpdOperation;
using SuiteNote = std::function<void(const std::string&)>;

/// The lines of a file, whatever its line ends and byte order marks.
std::vector<std::string> suite_lines(const std::string& path) {
  support::Decoder decoder;
  std::string text;
  decoder.decode(support::read_file(path), text);
  decoder.decode("", text);
  return support::lines_of(support::replaced(text, "\ufeff", ""));
}

/// Adds an operation such as "D2 400" to the counts.
void add_count(const EpdOperation& operation, std::map<int, std::uint64_t>& counts) {
  constexpr std::uint64_t greatest_depth = 99;
  const auto depth = traces::detail::depth_in_opcode(operation.opcode);
  const auto count = operation.number();
  if (not depth or *depth > greatest_depth or not count)
    throw support::InputError{operation.quoted() + " is not a depth and a count"};
  const std::uint64_t first = counts.emplace(static_cast<int>(*depth), *count).first->second;
  if (first != *count)
    throw support::InputError{
        fmt::format("the count at depth {} is given both as {} and as {}", *depth, first, *count)};
}

/// Whether an operation starts as a count does. It may still be a bad one, as "D2=400" is.
bool is_meant_as_count(const EpdOperation& operation) {
  return traces::detail::depth_in_opcode(operation.opcode.substr(0, 2)).has_value();
}

/// Whether an operation that is no count may hold one all the same: it is unknown, or has lost its semicolon or
/// its closing quote.
bool may_hide_a_count(const EpdOperation& operation) {
  const auto is_count = [](const std::string& depth, const std::string& count) {
    return traces::detail::depth_in_opcode(depth) and support::number_in(count);
  };
  const auto is_open_string = [](const std::string& word) { return word.starts_with('"') and not word.ends_with('"'); };
  return not traces::detail::is_standard_opcode(operation.opcode) or
         std::ranges::any_of(operation.operands, is_open_string) or
         std::ranges::adjacent_find(operation.operands, is_count) != operation.operands.end();
}

/// Adds the counts among the operations to the entry, and notes what else may be one.
void add_counts(const std::vector<EpdOperation>& operations, SuiteEntry& entry, const SuiteNote& note) {
  for (const EpdOperation& operation : operations) {
    if (is_meant_as_count(operation)) {
      add_count(operation, entry.counts);
    } else if (may_hide_a_count(operation)) {
      note(operation.quoted() + " is not read as a count, and is ignored");
    }
  }
}

/// Reads a record. Throws UnusablePosition if the model cannot play from its position.
SuiteEntry read_entry(std::string_view record, std::optional<Variant> variant, const std::string& place,
                      const SuiteNote& note) {
  const std::vector<EpdOperation> operations = traces::detail::read_epd_record(record).operations;
  const auto position = traces::detail::read_composition(record, Rules::fide(), variant);
  if (not position.form_note.empty()) note(position.form_note);
  if (not position.note.empty()) note(position.note);
  // An engine is given a FEN with all six fields, so the specification must start from just what those say.
  SuiteEntry entry{place, SetUps::set_up_in(position.set_up.variant, position.game), {}};
  add_counts(operations, entry, note);
  return entry;
}

/// Reads what follows the keyword in "perft 2 400".
void add_perft_line(std::string_view depth_and_count, SuiteEntry& entry, const SuiteNote& note) {
  const auto operations = traces::detail::read_epd_operations(fmt::format("D{}", depth_and_count));
  if (not is_meant_as_count(operations.front()))
    throw support::InputError{support::excerpt(depth_and_count) + " is not a depth and a count"};
  add_counts(operations, entry, note);
}

}  // namespace

void read_suite(const std::string& path, std::optional<Variant> variant, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note) {
  const std::size_t entries_before = entries.size();
  const std::vector<std::string> lines = suite_lines(path);
  bool last_position_skipped = false;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::string_view line = support::trimmed(lines[index]);
    if (line.empty() or line.starts_with('#')) continue;
    // Some suites have lines of the forms "id NAME", "epd FEN" and "perft DEPTH COUNT".
    const std::string keyword = support::lower_case(support::words_of(line).front());
    const std::string_view rest = support::trimmed(line.substr(keyword.size()));
    const std::string place = fmt::format("{}:{}", path, index + 1);
    const SuiteNote note_here = [&](const std::string& text) { note(fmt::format("note: {}: {}", place, text)); };
    try {
      if (keyword == "id") {
        if (rest.find(';') < rest.size() - 1) note_here("the whole line is read as a name");
      } else if (keyword != "perft") {
        entries.push_back(read_entry(keyword == "epd" ? rest : line, variant, place, note_here));
        last_position_skipped = false;
      } else if (not last_position_skipped) {
        if (entries.size() == entries_before) throw support::InputError{"this count follows no position"};
        add_perft_line(rest, entries.back(), note_here);
      }
    } catch (const traces::detail::UnusablePosition& error) {
      note(fmt::format("skipped {}: {}", place, error.what()));
      last_position_skipped = true;
    } catch (const support::InputError& error) {
      throw support::InputError{fmt::format("{}: {}", place, error.what())};
    }
  }
  if (entries.size() == entries_before)
    throw support::InputError{path +
                              (last_position_skipped ? " holds no position that can be played" : " holds no position")};
}

std::string why_no_count_is_checked(const std::string& path, std::span<const SuiteEntry> entries, int depth) {
  std::set<int> depths;
  for (const SuiteEntry& entry : entries) {
    for (const auto& [listed_depth, count] : entry.counts) depths.insert(listed_depth);
  }
  if (depths.empty()) return path + " gives no count to check, such as 'D1 20;' after a position";
  if (*depths.begin() <= depth) return "";
  return fmt::format("{} gives no count to check at --depth {}; its first are at depth {}", path, depth,
                     *depths.begin());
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
