// The man page and the completion script come from the parser's own definition, so they cannot fall behind it.

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <cstddef>
#include <string>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {
namespace {

std::string roff(const std::string& text) {
  return support::replaced(support::replaced(support::replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
}

/// The words of a choice, which CLI11 shows in braces.
std::string choices_of(const CLI::Option& option) {
  const std::string type = option.get_type_name();
  const std::size_t open = type.find('{');
  return open == std::string::npos ? "" : support::replaced(type.substr(open + 1, type.find('}') - open - 1), ",", " ");
}

std::string man_sections(const CLI::App& parent, const std::string& path) {
  std::string text;
  for (const CLI::App* command : commands_of(parent)) {
    const std::string name = path + ' ' + command->get_name();
    text += fmt::format(".SS {}\n{}.\n", roff(name), roff(command->get_description()));
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      const std::string type = option->get_type_name();
      const std::string value =
          option->get_expected_min() == 0 or not option->nonpositional() ? "" : ' ' + type.substr(0, type.find(':'));
      const std::string choices = choices_of(*option);
      text += fmt::format(".TP\n.B {}\n{}{}\n", roff(option->get_name() + value), roff(option->get_description()),
                          choices.empty() ? "" : roff(". One of: " + support::replaced(choices, " ", ", ")));
    }
    text += fmt::format(".PP\n.nf\n{}\n.fi\n{}", roff(command->get_footer()), man_sections(*command, name));
  }
  return text;
}

std::string completion_cases(const CLI::App& command, const std::string& path) {
  std::string text;
  std::string options;
  std::string words;
  for (const CLI::Option* option : command.get_options()) {
    if (not option->nonpositional()) words += choices_of(*option) + ' ';
    if (not option->nonpositional()) continue;
    options += option->get_name() + ' ';
    if (option->get_expected_min() > 0)
      text += fmt::format("    '{}:{}') words='{}' ;;\n", path, option->get_name(), choices_of(*option));
  }
  for (const CLI::App* inner : commands_of(command)) {
    words += inner->get_name() + ' ';
    text += completion_cases(*inner, path + '/' + inner->get_name());
  }
  if (path == "/check") {
    for (const properties::Property& property : properties::all_properties()) words.append(property.name).append(" ");
    for (const properties::Property& scope : properties::all_scopes()) words.append(scope.name).append(" ");
  }
  return text + fmt::format("    '{}:'*) words='{}' options='{}' ;;\n", path, words, options);
}

std::string command_paths(const CLI::App& parent, const std::string& path) {
  std::string paths;
  for (const CLI::App* command : commands_of(parent)) {
    paths +=
        fmt::format("{}/{} {}", path, command->get_name(), command_paths(*command, path + '/' + command->get_name()));
  }
  return paths;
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

std::string bash_completion(const CLI::App& app) {
  return fmt::format(R"sh(# shellcheck shell=bash
_chess_spec() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} path='' word words='' options=''
  for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
    [[ ' {}' == *" $path/$word "* ]] && path=$path/$word
  done
  case "$path:${{COMP_WORDS[COMP_CWORD - 1]}}" in
{}  esac
  [[ $current == -* ]] && words=$options
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _chess_spec chess-spec
)sh",
                     command_paths(app, ""), completion_cases(app, ""));
}

/// The build runs these.
template <std::string (*write)(const CLI::App&)>
struct ManualCommand : Command {
  using Command::Command;
  int run() override {
    print(write(*parser.get_parent()));
    return all_well;
  }
};
const bool lists_man_page = list_command<ManualCommand<man_page>>(15, {"internal-man-page", Choice::none, "", ""});
const bool lists_completion =
    list_command<ManualCommand<bash_completion>>(16, {"internal-completion", Choice::none, "", ""});

}  // namespace
}  // namespace chess_spec::cli
