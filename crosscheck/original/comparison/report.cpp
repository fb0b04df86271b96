#include "chess_spec/crosscheck/original/comparison/report.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

constexpr const char* older_edition =
    "This model is an older edition, as in version 1.5 of the VDM VSCode extension. Its PGN and Runner differ from the "
    "expected ones whatever you have changed. Take PortableGameNotation.vdmpp and Runner.vdmpp from version 2.0.";

std::string sentence(const std::string& text) { return traces::wrapped(support::printable(text), 4); }

/// The names after the title, with each class said once. Nothing if there are none.
std::string name_list(std::string text, const std::set<std::string>& names, std::size_t most = SIZE_MAX) {
  std::string last_owner;
  std::size_t listed = 0;
  for (const std::string& name : names) {
    if (++listed > most) return sentence(fmt::format("{}, and {} more (--verbose)", text, names.size() - most));
    const std::string owner = name.substr(0, name.find('`') + 1);
    text += (listed == 1 ? ": " : ", ") + name.substr(std::exchange(last_owner, owner) == owner ? owner.size() : 0);
  }
  return names.empty() ? "" : sentence(text);
}

std::string place_of(const Comparison& comparison, const std::string& function) {
  const auto place = comparison.edition.places.find(subject_of(function));
  return place == comparison.edition.places.end() ? "" : place->second;
}

std::string findings_in(const Comparison& comparison, bool verbose, traces::Style style) {
  std::string text = comparison.older.empty() ? "" : sentence(older_edition) + '\n';
  std::set<std::string> others;
  for (const auto& entry : comparison.wrong) others.insert(entry.first);
  for (const Disagreement& found : verbose ? comparison.disagreements() : comparison.chief_disagreements()) {
    text += describe(found, place_of(comparison, found.asked.function), style) + '\n';
    others.erase(found.asked.function);
  }
  for (const std::string& lack : comparison.missing) text += sentence(lack);
  for (const auto& [function, tally] : comparison.unexplained) {
    text += support::printable_lines(fmt::format("No correction accounts for {}\n  original: {}\n  fide:     {}\n",
                                                 call_text(tally.plainest.asked), tally.plainest.expected,
                                                 tally.plainest.yours));
  }
  text += name_list("Wrong answers also from", others, 8);
  if (const auto rules = comparison.rules_that_fit())
    text += sentence(fmt::format("Every answer of your model is that of {}.", traces::name_of(*rules)));
  return text.empty() or text.ends_with("\n\n") ? text : text + '\n';
}

std::string what_was_compared(const Comparison& comparison, std::size_t most_names) {
  const Edition& edition = comparison.edition;
  std::vector<std::string> files;
  for (const auto& [file, checksum] : pinned_edition().checksums) {
    if (not edition.checksums.contains(file) or edition.checksums.at(file) != checksum) files.push_back(file);
  }
  std::set<std::string> changed;
  for (const std::string& name : comparison.changed) {
    const std::size_t times = comparison.times_asked(name);
    changed.insert(name + (times == 0 ? " (through its users)" : " (asked " + support::counted(times, "time") + ')'));
  }
  std::size_t calls = 0;
  std::size_t covered = 0;
  for (const std::string& function : translated_functions()) {
    calls += comparison.times_asked(function);
    covered += comparison.asked.count(function);
  }
  const std::string model =
      files.empty() ? "the pinned edition" : "differs from the pinned edition in " + support::listed(files);
  return sentence(fmt::format("Model: {}, on VDMJ {}", model, edition.vdmj)) +
         name_list("Changed", changed, most_names) + name_list("Added in the VDM++", comparison.added, most_names / 2) +
         sentence(fmt::format("Asked: {} of {} of the {} functions, {}, and {} of Runner",
                              support::counted(calls, "call"), covered, translated_functions().size(),
                              support::counted(comparison.times_asked(ply_question), "ply", "plies"),
                              support::counted(comparison.times_asked(runner), "log")));
}

std::string inventory_and_counts(const Comparison& comparison) {
  const auto in_both = [&](const std::string& name) { return comparison.edition.definitions.contains(name); };
  std::string text =
      sentence(fmt::format("Inventory: {} functions, conditions, invariants and measures are on both sides",
                           std::count_if(translated_definitions().begin(), translated_definitions().end(), in_both)));
  text += name_list("Added in the C++", added_conditions());
  std::map<std::string, std::size_t> failures;
  std::size_t failed = 0;
  for (const auto& entry : comparison.agreeing) {
    if (is_failure(entry.second)) failures[entry.second] = ++failed;
  }
  text += fmt::format("Failures on both sides: {}, of {}\n", support::grouped(failed),
                      support::counted(failures.size(), "kind"));
  if (not comparison.departures.empty()) text += "\nWhere fide departs from the original, with the shortest example:\n";
  for (const auto& [cause, tally] : comparison.departures)
    text += support::printable(fmt::format("  {:<22}{:>6}  {}", cause, tally.count, call_text(tally.plainest.asked))) +
            '\n';
  return text + '\n';
}

}  // namespace

std::string report_on(const Comparison& comparison, bool verbose, traces::Style style) {
  return findings_in(comparison, verbose, style) + what_was_compared(comparison, verbose ? SIZE_MAX : 8) +
         (verbose ? inventory_and_counts(comparison) : "");
}

std::string verdict_on(const Comparison& comparison) {
  const std::string expected = traces::name_of(comparison.rules);
  if (not comparison.has_findings()) return sentence(fmt::format("No disagreement with {}.", expected));
  std::vector<std::string> parts;
  if (not comparison.wrong.empty())
    parts.push_back("wrong answers from " + support::counted(comparison.wrong.size(), "function"));
  if (not comparison.missing.empty())
    parts.push_back(support::counted(comparison.missing.size(), "missing definition"));
  if (not comparison.unexplained.empty())
    parts.push_back(support::counted(comparison.unexplained.size(), "unexplained departure"));
  return sentence(fmt::format("DISAGREEMENT with {}: {}.", expected, support::listed(parts)));
}

std::string json_on(const std::optional<Comparison>& comparison, const std::string& status, const std::string& message,
                    std::uint64_t seed) {
  support::Json all{{"format", "chess-spec-crosscheck"}, {"version", 1}, {"status", status}, {"seed", seed}};
  all["disagreements"] = support::Json::array();
  if (not message.empty()) all["message"] = message;
  if (comparison == nil) return support::dump(all) + '\n';
  for (const Disagreement& found : comparison->disagreements()) {
    const std::string& function = found.asked.function;
    const auto [extra, missing] = set_difference(found);
    all["disagreements"].push_back({{"kind", "answer"},
                                    {"function", function},
                                    {"place", place_of(*comparison, function)},
                                    {"call", call_text(found.asked)},
                                    {"your_model", found.yours},
                                    {"expected", found.expected},
                                    {"extra", short_text(extra)},
                                    {"missing", short_text(missing)},
                                    {"expression", expression_of(found.asked)}});
  }
  for (const std::string& lack : comparison->missing)
    all["disagreements"].push_back({{"kind", "definition"}, {"message", lack}});
  for (const auto& entry : comparison->unexplained)
    all["disagreements"].push_back({{"kind", "departure"}, {"call", call_text(entry.second.plainest.asked)}});
  all["changed"] = support::Json::object();
  for (const std::string& name : comparison->changed) all["changed"][name] = comparison->times_asked(name);
  const auto fitting = comparison->rules_that_fit();
  all.update({{"added", comparison->added},
              {"questions", comparison->agreeing.size() + comparison->differing.size()},
              {"older_edition", not comparison->older.empty()},
              {"corrections", corrections_in(comparison->rules)},
              {"fits_corrections", fitting ? support::Json(corrections_in(*fitting)) : support::Json{}}});
  return support::dump(all) + '\n';
}

}  // namespace chess_spec::crosscheck
