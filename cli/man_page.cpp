// The internal command with which the build writes the man page. The page is made from the parser's own definition,
// so it cannot fall behind the options.

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {
namespace {

/// Escapes the characters that roff would interpret or change.
std::string roff(const std::string& text) {
  return support::replaced(support::replaced(support::replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
}

std::string man_entry(const CLI::Option& option) {
  const ValueSyntax value = value_syntax_of(option);
  const bool shows_value = option.nonpositional() and option.get_expected_min() > 0;
  const std::string heading = option.get_name() + (shows_value ? ' ' + value.placeholder : "");
  const std::string keywords = value.keywords.empty() ? "" : ". One of: " + support::joined(value.keywords);
  return fmt::format(".TP\n.B {}\n{}\n", roff(heading), roff(option.get_description() + keywords));
}

/// Writes a section for each command below `parent`, which is typed as `parent_name`.
std::string man_sections(const CLI::App& parent, const std::string& parent_name) {
  std::string text;
  for (const CLI::App* command : commands_of(parent)) {
    const std::string name = parent_name + ' ' + command->get_name();
    text += fmt::format(".SS {}\n{}.\n", roff(name), roff(command->get_description()));
    for (const CLI::Option* option : command->get_options()) {
      if (option != command->get_help_ptr()) text += man_entry(*option);
    }
    text += fmt::format(".PP\n.nf\n{}\n.fi\n{}", roff(command->get_footer()), man_sections(*command, name));
  }
  return text;
}

std::string man_page(const CLI::App& app) {
  return fmt::format(R"(.TH CHESS-SPEC 1 "" "chess-spec {}"
.SH NAME
chess\-spec \- the rules of chess as an executable specification
.SH SYNOPSIS
.B chess\-spec
.I COMMAND
[\fIOPTION\fR...] [\fIARGUMENT\fR...]
.SH DESCRIPTION
{}.
Results go to standard output; progress and summaries to standard error.
.SH COMMANDS
{}.SH EXIT STATUS
0 if all is well; 1 for a finding; 2 for bad usage, or a file or program that cannot be used;
3 if replay met a violation; 130 if interrupted.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Draw diagrams in plain ASCII on a terminal too.
)",
                     CHESS_SPEC_VERSION, roff(app.get_description()), man_sections(app, "chess-spec"));
}

struct ManPageCommand : Command {
  using Command::Command;

  int run() override {
    print(man_page(*parser.get_parent()));
    return all_well;
  }
};

const bool man_page_is_registered = register_command<ManPageCommand>({
    .name = "internal-man-page",
});

}  // namespace
}  // namespace chess_spec::cli
