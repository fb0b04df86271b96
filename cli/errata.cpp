// `chess-spec errata` shows the published model's defects, or writes a corrected copy of that model.

#include <CLI/CLI.hpp>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/crosscheck/original/corrections/corrected_copy.hpp"
#include "chess_spec/crosscheck/original/corrections/correction_text.hpp"
#include "chess_spec/crosscheck/original/corrections/vdm_corrections.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/report/detail/errata_text.hpp"
#include "chess_spec/traces/report/errata_page.hpp"

namespace chess_spec::cli {
namespace {

struct ErrataCommand : Command {
  const std::vector<std::string>& names = option<std::vector<std::string>>("[NAME]", "Corrections", correction_name());
  const std::string& html = output_option("--html", "Write a page with both answers side by side");
  const std::optional<std::string>& model_folder = option<std::optional<std::string>>(
      "--apply DIR", "Correct a copy of the VDM++ model in DIR (default: all six corrections to the rules)");
  const std::string& copy_folder = option("--to OUT", "A new or empty folder for that copy");

  ErrataCommand(CLI::App& app, ModelOptions model_options) : Command{app, model_options} {
    app.get_option("--to")->needs("--apply");
    app.get_option("--apply")->excludes("--html")->needs("--to");
  }

  int run() override {
    const auto named = seq_image(names, [](const std::string& name) { return *find_erratum(name); });
    if (model_folder) {
      write_copy(*model_folder, named);
    } else if (not html.empty()) {
      support::OutputFile file{html};
      file.write(traces::errata_page(named.empty() ? errata() : named));
      file.commit();
    } else if (named.empty()) {
      print(traces::detail::errata_list());
    } else {
      show(named);
    }
    return all_well;
  }

  static void show(const std::vector<Erratum>& entries) {
    std::vector<std::string> texts;
    texts.reserve(entries.size());
    for (const Erratum& entry : entries)
      texts.push_back(traces::detail::erratum_text(entry, style_of(stdout)) + '\n' +
                      crosscheck::correction_text(entry.correction));
    print(support::joined(texts, "\n"));
  }

  void write_copy(const std::string& model, const std::vector<Erratum>& named) const {
    if (model.empty() or copy_folder.empty()) throw support::InputError{"--apply and --to each need a folder's name"};
    std::set<Correction> corrections;
    for (const Erratum& entry : named) corrections.insert(entry.correction);
    if (named.empty()) {
      for (const auto& entry : crosscheck::vdm_corrections()) corrections.insert(entry.correction);
    }
    for (const std::string& warning : crosscheck::write_corrected_copy(model, copy_folder, corrections))
      complain("warning: " + warning);
    print(crosscheck::corrected_copy_text(copy_folder, corrections));
  }
};

const bool errata_is_registered = register_command<ErrataCommand>({
    .name = "errata",
    .description = "List the published model's defects, show one, or correct them in a copy of the VDM++",
    .example = "castling-attacks",
});

}  // namespace
}  // namespace chess_spec::cli
