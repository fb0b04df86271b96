#include "chess_spec/cli/command_line.hpp"

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <algorithm>
#include <csignal>
#include <cstddef>
#include <cstdio>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {
namespace {

/// Keeps a footer as it is written. From version 2.5 CLI11 would reflow it, and drop the indent of its example.
struct HelpFormatter : CLI::Formatter {
  std::string make_footer(const CLI::App* /*app*/) const override { return ""; }
  std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode mode) const override {
    return fmt::format("{}\n\n{}\n", support::trimmed(Formatter::make_help(app, name, mode)), app->get_footer());
  }
};

/// The words that may follow the innermost command that was recognised.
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
  std::string text = error.what();
  if (not unknown.empty()) {
    const std::string name = unknown[0].substr(0, unknown[0].find('='));
    text = support::excerpt(unknown[0]) + " is not a command or option here" +
           support::suggestion(name, commands_and_options(app));
  }
  return text.ends_with('?') ? text : text + "; see --help";
}

/// CLI11 takes the arguments last first.
std::vector<std::string> prepared_for_parser(std::vector<std::string> arguments) {
  if (arguments.empty()) return {"--help"};
  // CLI11 would take [a, b] for two values, but in an expression it is a sequence. A space at its end keeps it whole.
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const bool is_an_expression = arguments.front() == "eval" or arguments[i - 1] == "--assert";
    if ((is_an_expression and arguments[i].starts_with('[')) or arguments[i].starts_with("--assert=["))
      arguments[i] += ' ';
  }
  std::reverse(arguments.begin(), arguments.end());
  return arguments;
}

}  // namespace

int run_command_line(const std::vector<std::string>& arguments) {
  CLI::App app{"The rules of chess as an executable specification, after Kristensen and Larsen's VDM++ model",
               "chess-spec"};
  app.formatter(std::make_shared<HelpFormatter>());
  app.require_subcommand(1);
  app.set_version_flag("--version", "chess-spec " CHESS_SPEC_VERSION);
  app.footer("Example:\n  chess-spec replay games.pgn");
  const auto commands = add_commands(app);
  try {
    app.parse(prepared_for_parser(arguments));
  } catch (const CLI::Success& request) {  // for --help or --version
    std::ostringstream text;
    app.exit(request, text, text);
    print(std::string{support::trimmed(text.str())} + '\n');
    return arguments.empty() ? bad_usage : all_well;
  } catch (const CLI::ParseError& error) { throw support::InputError{complaint_about(app, error)}; }
  Command& chosen = **std::ranges::find_if(commands, [](const auto& command) { return command->parser.parsed(); });
  const contracts::Checking checking{chosen.level()};
  return chosen.run();
}

}  // namespace chess_spec::cli
