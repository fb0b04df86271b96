// The internal command with which the build writes the completion script for bash. The script is made from the
// parser's own definition, so it cannot fall behind the options. It knows a command by a path such as
// /crosscheck/engine.

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <string>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/support/lists.hpp"

namespace chess_spec::cli {
namespace {

std::string keywords_to_complete(const CLI::Option& option) {
  return support::joined(value_syntax_of(option).keywords, " ");
}

/// The words that the command itself offers for its operands, each followed by a space.
std::string operand_words(const CLI::App& command) {
  if (command.get_parent() == nullptr) return "";
  const CLI::App& parent = *command.get_parent();
  const std::string group = parent.get_parent() == nullptr ? "" : parent.get_name() + ' ';
  const auto words = command_named(group + command.get_name()).operand_words;
  return words == nullptr ? "" : support::joined(words(), " ") + ' ';
}

/// Writes the branches of the script's `case` for a command, and for those below it. A branch is chosen by the path and
/// the previous word, and sets the words and the options to offer.
std::string completion_cases(const CLI::App& command, const std::string& path) {
  std::string text;
  std::string options;
  std::string words;
  for (const CLI::Option* option : command.get_options()) {
    if (option->nonpositional()) {
      options += option->get_name() + ' ';
      if (option->get_expected_min() > 0)
        text += fmt::format("    '{}:{}') words='{}' ;;\n", path, option->get_name(), keywords_to_complete(*option));
    } else {
      words += keywords_to_complete(*option) + ' ';
    }
  }
  for (const CLI::App* inner : commands_of(command)) {
    words += inner->get_name() + ' ';
    text += completion_cases(*inner, path + '/' + inner->get_name());
  }
  words += operand_words(command);
  return text + fmt::format("    '{}:'*) words='{}' options='{}' ;;\n", path, words, options);
}

/// Lists the paths of all the commands below `parent`, each followed by a space.
std::string command_paths(const CLI::App& parent, const std::string& parent_path) {
  std::string paths;
  for (const CLI::App* command : commands_of(parent)) {
    const std::string path = parent_path + '/' + command->get_name();
    paths += path + ' ' + command_paths(*command, path);
  }
  return paths;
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

struct CompletionCommand : Command {
  using Command::Command;

  int run() override {
    print(bash_completion(*parser.get_parent()));
    return all_well;
  }
};

const bool completion_is_registered = register_command<CompletionCommand>({
    .name = "internal-completion",
});

}  // namespace
}  // namespace chess_spec::cli
