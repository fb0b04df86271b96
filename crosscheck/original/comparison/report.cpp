#include "chess_spec/crosscheck/original/comparison/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/description.hpp"
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"
#include "chess_spec/crosscheck/original/comparison/reason.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/inventory.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/crosscheck/original/source/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

constexpr const char* older_edition =
    "This model is an older edition, as in version 1.5 of the VDM VSCode extension. Its PGN and Runner differ from the "
    "expected ones whatever you have changed. Take PortableGameNotation.vdmpp and Runner.vdmpp from version 2.0.";

/// A report that is not verbose cuts a list of names after so many.
constexpr std::size_t most_names_in_brief = 8;

std::string paragraph(const std::string& text) { return traces::wrapped(support::printable(text), 4); }

/// "Title: BM`move, step, GM`move", with each class said once. Empty if there are no names.
std::string name_list(const std::string& title, const std::set<std::string>& names, std::size_t most = SIZE_MAX) {
  if (names.empty()) return "";
  std::vector<std::string> items;
  std::string last_prefix;
  for (const std::string& name : names) {
    if (items.size() == most) break;
    const std::string prefix = name.substr(0, name.find('`') + 1);
    items.push_back(prefix == last_prefix ? name.substr(prefix.size()) : name);
    last_prefix = prefix;
  }
  if (names.size() > most) items.push_back(fmt::format("and {} more (--verbose)", names.size() - most));
  return paragraph(fmt::format("{}: {}", title, fmt::join(items, ", ")));
}

std::string unexplained_text(const FideDifference& found) {
  return support::printable_lines(fmt::format("No correction accounts for {}\n  original: {}\n  fide:     {}\n",
                                              call_text(found.asked), answer_text(found.original),
                                              answer_text(found.fide)));
}

std::string findings_in(const Comparison& comparison, bool verbose, traces::Style style) {
  std::string text = comparison.older.empty() ? "" : paragraph(older_edition) + '\n';
  std::set<std::string> not_described;
  for (const auto& [name, tally] : comparison.wrong) not_described.insert(name);
  for (const Disagreement& found : verbose ? comparison.disagreements() : comparison.chief_disagreements()) {
    const std::string place = comparison.edition.place_of(found.asked.subject());
    text += describe(found, reason_for(found, comparison.agreeing), place, style) + '\n';
    not_described.erase(found.asked.name());
  }
  for (const std::string& sentence : comparison.missing) text += paragraph(sentence);
  for (const auto& [name, tally] : comparison.unexplained) text += unexplained_text(tally.simplest);
  text += name_list("Wrong answers also from", not_described, most_names_in_brief);
  if (const auto rules = comparison.rules_that_fit())
    text += paragraph(fmt::format("Every answer of your model is that of {}.", traces::name_of(*rules)));
  // An empty line parts the findings from what follows.
  return text.empty() or text.ends_with("\n\n") ? text : text + '\n';
}

std::string model_line(const Edition& edition) {
  std::vector<std::string> changed_files;
  for (const auto& [file, checksum] : pinned_edition().checksums) {
    if (not edition.checksums.contains(file) or edition.checksums.at(file) != checksum) changed_files.push_back(file);
  }
  const std::string model = changed_files.empty()
                                ? "the pinned edition"
                                : "differs from the pinned edition in " + support::listed(changed_files);
  return paragraph(fmt::format("Model: {}, on VDMJ {}", model, edition.vdmj));
}

std::string changed_and_added(const Comparison& comparison, std::size_t most_names) {
  std::set<std::string> changed;
  for (const std::string& name : comparison.changed) {
    const std::size_t times = comparison.times_asked(name);
    changed.insert(name + (times == 0 ? " (through its users)" : " (asked " + support::counted(times, "time") + ')'));
  }
  return name_list("Changed", changed, most_names) + name_list("Added in the VDM++", comparison.added, most_names / 2);
}

std::string asked_line(const Comparison& comparison) {
  const std::vector<std::string> functions = translated_functions();
  std::size_t calls = 0;
  std::size_t covered = 0;
  for (const std::string& function : functions) {
    calls += comparison.times_asked(function);
    if (comparison.functions_asked.contains(function)) ++covered;
  }
  return paragraph(fmt::format("Asked: {} of {} of the {} functions, {}, and {} of Runner",
                               support::counted(calls, "call"), covered, functions.size(),
                               support::counted(comparison.plies_asked, "ply", "plies"),
                               support::counted(comparison.times_asked(runner_operation), "log")));
}

std::string inventory_lines(const Edition& edition) {
  const auto in_both = [&](const std::string& name) { return edition.definitions.contains(name); };
  const auto count = std::count_if(translated_definitions().begin(), translated_definitions().end(), in_both);
  return paragraph(
             fmt::format("Inventory: {} functions, conditions, invariants and measures are on both sides", count)) +
         name_list("Added in the C++", added_conditions());
}

std::string shared_failures_line(const Comparison& comparison) {
  std::set<Failure> kinds;
  std::size_t count = 0;
  for (const auto& [question, answer] : comparison.agreeing) {
    if (not is_failure(answer)) continue;
    kinds.insert(std::get<Failure>(answer));
    ++count;
  }
  return fmt::format("Failures on both sides: {}, of {}\n", support::grouped(count),
                     support::counted(kinds.size(), "kind"));
}

std::string fide_difference_table(const Comparison& comparison) {
  if (comparison.fide_differences.empty()) return "";
  std::string text = "\nWhere fide departs from the original, with the shortest example:\n";
  for (const auto& [cause, tally] : comparison.fide_differences) {
    const std::string row = fmt::format("  {:<22}{:>6}  {}", cause, tally.count, call_text(tally.simplest.asked));
    text += support::printable(row) + '\n';
  }
  return text;
}

}  // namespace

std::string report_on(const Comparison& comparison, bool verbose, traces::Style style) {
  std::string text = findings_in(comparison, verbose, style) + model_line(comparison.edition) +
                     changed_and_added(comparison, verbose ? SIZE_MAX : most_names_in_brief) + asked_line(comparison);
  if (verbose)
    text += inventory_lines(comparison.edition) + shared_failures_line(comparison) + fide_difference_table(comparison) +
            '\n';
  return text;
}

std::string verdict_on(const Comparison& comparison) {
  const std::string expected = traces::name_of(comparison.rules);
  if (comparison.passes()) return paragraph(fmt::format("No disagreement with {}.", expected));
  if (not comparison.has_findings()) {
    return name_list("Changed, and hardly asked", comparison.hardly_asked, most_names_in_brief) +
           "UNDECIDED: --calls leaves too few questions for what has changed. Run it without --calls.\n";
  }
  std::vector<std::string> parts;
  if (not comparison.wrong.empty())
    parts.push_back("wrong answers from " + support::counted(comparison.wrong.size(), "function"));
  if (not comparison.missing.empty())
    parts.push_back(support::counted(comparison.missing.size(), "missing definition"));
  if (not comparison.unexplained.empty())
    parts.push_back(support::counted(comparison.unexplained.size(), "unexplained departure"));
  return paragraph(fmt::format("DISAGREEMENT with {}: {}.", expected, support::listed(parts)));
}

}  // namespace chess_spec::crosscheck
