#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::cli {
namespace {

void print_witnesses(const Erratum& entry) {
  print(fmt::format("{} ({}, {})\n", entry.name, entry.function, entry.article));
  print(traces::wrapped(fmt::format("Defect: {}.", entry.summary)) +
        traces::wrapped(fmt::format("Correction: {}.", entry.remedy)));
  for (const Witness& witness : entry.witnesses) {
    const auto published = traces::answer(Rules::original(), witness);
    const auto corrected = traces::answer(Rules::fide(), witness);
    print("\n");
    if (not witness.fen.empty()) print(fmt::format("From {}\n", witness.fen));
    if (not witness.movetext.empty()) print(traces::wrapped(witness.movetext));
    print(traces::question_of(witness) + '\n' + traces::wrapped("  original: " + published.text, 12) +
          traces::wrapped("  fide:     " + corrected.text, 12));
    if (not corrected.squares.empty()) print(traces::diagram(corrected.position, corrected.squares, style_of(stdout)));
  }
}

void print_vdm(const Erratum& entry) {
  const crosscheck::VdmCorrection* correction = crosscheck::in_vdm(entry.correction);
  print(correction == nullptr ? "\nThis correction exists only in C++.\n"
                              : "\nThe correction in VDM++, which errata --apply makes:\n" + describe(*correction));
}

struct ErrataCommand : Command {
  const std::vector<std::string>& names = option<std::vector<std::string>>("[NAME]", "Corrections", correction_name());
  const std::string& html = output_option("--html", "Write a page with both answers side by side");
  const std::optional<std::string>& root = option<std::optional<std::string>>(
      "--apply DIR", "Correct a copy of the VDM++ model in DIR (default: all six corrections to the rules)");
  const std::string& target = option("--to OUT", "A new or empty folder for that copy");

  ErrataCommand(CLI::App& app, Choice choice) : Command{app, choice} {
    app.get_option("--apply")->excludes("--html")->needs(app.get_option("--to")->needs("--apply"));
  }

  void apply() const {
    if (root->empty() or target.empty()) throw support::InputError{"--apply and --to each need a folder's name"};
    std::set<Correction> corrections;
    for (const std::string& name : names) corrections.insert(find_erratum(name)->correction);
    if (names.empty()) {
      for (const auto& entry : crosscheck::vdm_corrections()) corrections.insert(entry.correction);
    }
    for (const std::string& warning : crosscheck::write_corrected_copy(*root, target, corrections))
      complain("warning: " + warning);
    std::string text = fmt::format("Wrote {} with:\n", target);
    std::string options;
    for (const Correction correction : corrections) {
      const Erratum& entry = erratum(correction);
      text += fmt::format("  {:<22} {} ({})\n", entry.name, entry.function, entry.article);
      options += fmt::format(" --with {}", entry.name);
    }
    print(support::printable_lines(fmt::format("{}To hold it against the C++:\n  chess-spec crosscheck original {}{}\n",
                                               text, support::shell_word(target), options)));
  }

  int run() override {
    const auto chosen = seq_image(names, [](const std::string& name) { return *find_erratum(name); });
    if (root) {
      apply();
    } else if (not html.empty()) {
      support::OutputFile file{html};
      file.write(traces::errata_page(chosen.empty() ? errata() : chosen));
      file.commit();
    } else if (chosen.empty()) {
      for (const Erratum& entry : errata())
        print(fmt::format("{:<22} {} ({}, {})\n", entry.name, entry.summary, entry.function, entry.article));
    } else {
      for (const Erratum& entry : chosen) {
        if (&entry != chosen.data()) print("\n");
        print_witnesses(entry);
        print_vdm(entry);
      }
    }
    return all_well;
  }
};

const bool lists_errata = list_command<ErrataCommand>(
    9, {"errata", Choice::none, "List the published model's defects, show one, or correct them in a copy of the VDM++",
        "castling-attacks"});

}  // namespace
}  // namespace chess_spec::cli
