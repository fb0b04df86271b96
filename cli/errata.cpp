#include "chess_spec/spec/errata.hpp"

#include <fmt/core.h>

#include "chess_spec/support/output_file.hpp"
#include "chess_spec/traces/explain/witness.hpp"
#include "chess_spec/traces/report/html.hpp"
#include "command_line.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

void print_witnesses(const Erratum& entry) {
  print(fmt::format("{} ({}, {})\nDefect: {}.\nCorrection: {}.\n", entry.name, entry.function, entry.article,
                    entry.summary, entry.remedy));
  for (const Witness& witness : entry.witnesses) {
    const auto published = traces::answer(Rules::original(), witness);
    const auto corrected = traces::answer(Rules::fide(), witness);
    print("\n");
    if (not witness.fen.empty()) print(fmt::format("From {}\n", witness.fen));
    if (not witness.movetext.empty()) print(fmt::format("{}\n", witness.movetext));
    print(fmt::format("{}\n  original: {}\n  fide:     {}\n", traces::question_of(witness), published.text,
                      corrected.text));
    if (not corrected.squares.empty())
      print(traces::diagram(corrected.position.board.board_state, corrected.squares, style_of(stdout)));
  }
}

struct ErrataCommand : Command {
  std::string name;
  std::string html;

  void declare(CLI::App& command) {
    command.add_option("NAME", name, "A correction")->type_name("")->check(correction_name());
    command.add_option("--html", html, "Write a page with both answers side by side")->type_name("FILE");
  }

  [[nodiscard]] int run() const {
    const Erratum* chosen = find_erratum(name);
    if (not html.empty()) {
      support::OutputFile file{html};
      file.write(traces::errata_page(chosen == nullptr ? errata() : std::span{chosen, 1}));
      file.commit();
    } else if (chosen != nullptr) {
      print_witnesses(*chosen);
    } else {
      for (const Erratum& entry : errata())
        print(fmt::format("{:<22} {} ({}, {})\n", entry.name, entry.summary, entry.function, entry.article));
    }
    return all_well;
  }
};

}  // namespace

void add_errata(CommandLine& line) {
  line.add<ErrataCommand>("errata", "List the published model's defects, or play one's witnesses under both rule sets",
                          "errata castling-attacks");
}

}  // namespace chess_spec::cli
