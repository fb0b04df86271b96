#include "chess_spec/crosscheck/original/comparison.hpp"

#include <fmt/format.h>

#include "chess_spec/crosscheck/original/evaluation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/report/coverage.hpp"

namespace chess_spec::crosscheck {
namespace {

/// The model at commit 086963b3 of overturetool/vdm-vscode.
const std::map<std::string, std::string>& pinned_checksums() {
  static const std::map<std::string, std::string> checksums{
      {"Board.vdmpp", "341a9c726c4d981a13c599c9db7360e673cd323ecf0c0f0e774ddf64b563db69"},
      {"Game.vdmpp", "2849a135633e557638158e9c80b435e8a2a1031356b303e3b1f9f12f3c1ed4fb"},
      {"Piece.vdmpp", "d6282c029846aa51bfea057167ba7c4378027b267c5b9c4b1df63dcdc962cf51"},
      {"PortableGameNotation.vdmpp", "6e09fe3318bff8e30f1a0a1f4a307561faaec7985aa481a58e42d50508da500b"},
      {"Runner.vdmpp", "16284a74f5d08330ce955dd81f421897cd7a13c9e5cbf81459c4b3525f3c5ba4"}};
  return checksums;
}

std::string edition_line(const Edition& edition) {
  std::vector<std::string> changed;
  for (const auto& [file, checksum] : pinned_checksums()) {
    if (not edition.checksums.contains(file) or edition.checksums.at(file) != checksum) changed.push_back(file);
  }
  return fmt::format(
      "Model: {}, on VDMJ {}\n",
      changed.empty() ? "the pinned edition" : "differs from the pinned edition in " + support::listed(changed),
      edition.vdmj);
}

std::string call_text(const Question& asked) {
  return fmt::format("{}({})", asked.function, fmt::join(asked.arguments, ", "));
}

}  // namespace

std::set<std::string> translated_definitions() {
  std::set<std::string> names;
  for (const contracts::Site* site : traces::model_sites()) {
    const bool added =
        site->location().starts_with("spec/additions/") or site->location().starts_with("spec/implicit/");
    if (site->clause.empty() and not added) names.insert(site->name());
  }
  for (const char* added : {"PM`measure_possible_moves_direction", "BM`measure_coords_between"}) names.erase(added);
  return names;
}

std::vector<std::string> causes_of_departure(const std::function<std::string(Rules)>& answer_under) {
  const std::string published = answer_under(Rules::original());
  const std::string corrected = answer_under(Rules::fide());
  std::vector<std::string> causes;
  Rules every_correction = Rules::original();
  for (const Erratum& entry : errata()) {
    every_correction = every_correction.with(entry.correction);
    if (answer_under(Rules::original().with(entry.correction)) != published or
        answer_under(Rules::fide().without(entry.correction)) != corrected) {
      causes.emplace_back(entry.name);
    }
  }
  // A contract can only turn an answer into a failure.
  if (answer_under(every_correction) != corrected and corrected.starts_with("fails: "))
    causes.emplace_back("added contracts");
  return causes;
}

Comparison::Comparison(const Edition& edition) : heading_{edition_line(edition)} { compare_inventory(edition); }

void Comparison::add_finding(const std::string& function, const std::string& text) {
  ++findings_;
  std::string& shortest = shortest_findings_[function];
  if (shortest.empty() or text.size() < shortest.size()) shortest = text;
}

void Comparison::compare_inventory(const Edition& edition) {
  const auto ours = translated_definitions();
  std::size_t common = 0;
  for (const std::string& name : edition.definitions) {
    common += ours.count(name);
    if (not ours.contains(name))
      add_finding("inventory " + name, fmt::format("INVENTORY: {} is in the VDM++, and not in the C++\n", name));
  }
  for (const std::string& name : ours) {
    if (not edition.definitions.contains(name))
      add_finding("inventory " + name, fmt::format("INVENTORY: {} is in the C++, and not in the VDM++\n", name));
  }
  heading_ +=
      fmt::format("Inventory: {} functions, conditions, invariants and measures are on both sides; {} on one only\n",
                  common, findings_);
}

void Comparison::note_departure(const Question& asked, const std::string& published) {
  const std::string corrected = evaluate(Rules::fide(), asked);
  if (corrected == published) return;
  const auto causes = causes_of_departure([&](Rules rules) { return evaluate(rules, asked); });
  if (causes.empty()) {
    add_finding("departure " + asked.function,
                fmt::format("UNEXPLAINED: no correction accounts for {}\n  original: {}\n  fide:     {}\n",
                            call_text(asked), published, corrected));
  }
  for (const std::string& cause : causes) {
    Departure& departure = departures_[cause];
    if (departure.count++ == 0 or call_text(asked).size() < departure.example.size())
      departure.example = call_text(asked);
  }
}

void Comparison::add(const Question& asked, const Reply& reply) {
  ++asked_[asked.function];
  const std::string theirs = answer_of(reply);
  const std::string ours = evaluate(Rules::original(), asked);
  if (reply.error != 0) ++failures_[theirs];
  note_departure(asked, ours);
  if (ours == theirs) return;
  const std::string input =
      asked.function == log_question ? fmt::format("  with {} holding {}\n", log_input, asked.arguments[0]) : "";
  add_finding(asked.function, fmt::format("DISAGREEMENT on {}\n  VDMJ: {}\n  C++:  {}\n  To repeat in VDMJ (make a "
                                          "private function public first):\n    print {}\n{}",
                                          call_text(asked), theirs, ours, expression_of(asked), input));
}

std::string Comparison::report() const {
  const auto count_of = [&](const std::string& function) {
    return asked_.contains(function) ? asked_.at(function) : 0;
  };
  std::size_t calls = 0;
  std::size_t covered = 0;
  for (const std::string& function : translated_functions()) {
    calls += count_of(function);
    covered += asked_.count(function);
  }
  std::size_t failed = 0;
  for (const auto& failure : failures_) failed += failure.second;
  std::string text = heading_;
  text += fmt::format("Functions: {} of {} of the {}\n", support::counted(calls, "call"), covered,
                      translated_functions().size());
  text += fmt::format("Games: {}, and {} of Runner\n", support::counted(count_of(ply_question), "ply", "plies"),
                      support::counted(count_of(log_question), "log"));
  text += fmt::format("Failures: {} of VDMJ's answers, of {}\n", support::grouped(failed),
                      support::counted(failures_.size(), "kind"));
  text += "\nWhere fide departs from the original, with the shortest example:\n";
  for (const auto& [cause, departure] : departures_)
    text += fmt::format("  {:<22}{:>6}  {}\n", cause, departure.count, departure.example);
  for (const auto& finding : shortest_findings_) text += '\n' + finding.second;
  text += findings_ == 0
              ? "\nNo disagreement.\n"
              : fmt::format("\n{}; the shortest for each function is shown.\n", support::counted(findings_, "finding"));
  return support::printable_lines(text);
}

}  // namespace chess_spec::crosscheck
