#include "chess_spec/cli/command_line.hpp"

#include <fmt/format.h>
#include <CLI/CLI.hpp>
#include <gsl/util>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <exception>
#include <iterator>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

/// Keeps a footer as it is written. From version 2.5 CLI11 would reflow it, and drop the indent of its example.
struct HelpFormatter : CLI::Formatter {
  std::string make_footer(const CLI::App* /*app*/) const override { return ""; }
  std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode mode) const override {
    return fmt::format("{}\n\n{}\n", support::trimmed(Formatter::make_help(app, name, mode)), app->get_footer());
  }
};

/// Of the innermost command that was recognised.
std::vector<std::string> commands_and_options(const CLI::App& app) {
  if (not app.get_subcommands().empty()) return commands_and_options(*app.get_subcommands().back());
  std::vector<std::string> names = seq_image(commands_of(app), &CLI::App::get_name);
  for (const CLI::Option* option : app.get_options()) {
    if (option->nonpositional()) names.push_back(option->get_name());
  }
  return names;
}

std::string complaint_about(const CLI::App& app, const CLI::ParseError& error) {
  const auto unknown = app.remaining(true);
  const std::string text =
      unknown.empty() ? error.what()
                      : support::excerpt(unknown[0]) + " is not a command or option here" +
                            support::suggestion(unknown[0].substr(0, unknown[0].find('=')), commands_and_options(app));
  return text.ends_with('?') ? text : text + "; see --help";
}

std::vector<std::unique_ptr<Command>> add_commands(CLI::App& app) {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto& [place, listing] : listings) {
    const std::vector<std::string> path = support::words_of(listing.path);
    CLI::App& parser =
        *(path.size() == 1 ? &app : app.get_subcommand(path[0]))->add_subcommand(path.back(), listing.description);
    parser.footer("Example:\n  chess-spec " + std::string{support::trimmed(listing.path + ' ' + listing.example)});
    if (*listing.description == '\0') parser.group("");
    if (listing.make == nullptr) parser.require_subcommand(1);
    if (listing.make != nullptr) commands.push_back(listing.make(parser, listing.choice));
  }
  return commands;
}

}  // namespace

int run(int argc, char** argv) {
  CLI::App app{"The rules of chess as an executable specification, after Kristensen and Larsen's VDM++ model",
               "chess-spec"};
  app.formatter(std::make_shared<HelpFormatter>());
  app.require_subcommand(1);
  app.set_version_flag("--version", "chess-spec " CHESS_SPEC_VERSION);
  app.footer("Example:\n  chess-spec replay games.pgn");
  const auto commands = add_commands(app);
  // CLI11 takes the arguments last first. It would take [a, b] for a list of two, but to eval that is one sequence.
  std::vector<std::string> arguments{std::make_reverse_iterator(argv + argc),
                                     std::make_reverse_iterator(argv + std::min(argc, 1))};
  for (std::string& argument : arguments)
    argument += argument.starts_with('[') and arguments.back() == "eval" ? " " : "";
  try {
    app.parse(argc < 2 ? std::vector<std::string>{"--help"} : arguments);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    print(std::string{support::trimmed(text.str())} + '\n');
    return argc < 2 ? bad_usage : all_well;
  } catch (const CLI::ParseError& error) { throw support::InputError{complaint_about(app, error)}; }
  Command& chosen = **std::ranges::find_if(commands, [](const auto& command) { return command->parser.parsed(); });
  const contracts::Checking checking{chosen.level()};
  return chosen.run();
}

}  // namespace chess_spec::cli
