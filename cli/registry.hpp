#pragma once

// The list of all commands. Each command's file adds to it, so no other file has to name a new command.

#include <CLI/CLI.hpp>

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/model_choice.hpp"

namespace chess_spec::cli {

class Command;

struct CommandInfo {
  std::string name;  ///< as it is typed: "replay", or "crosscheck engine" for a command in a group
  ModelOptions model_options = ModelOptions::none;
  std::string description = {};  ///< a command without one is internal, and --help does not show it
  std::string example = {};      ///< the arguments that follow the name in the example of --help
  /// Gives the words that bash offers for the operands, if the parser takes any word for them.
  std::vector<std::string> (*operand_words)() = nullptr;
};

using CommandMaker = std::unique_ptr<Command> (*)(CLI::App& parser, ModelOptions model_options);

/// Adds a command, or without `make` a group of commands. It always gives true, so that the call can initialise a
/// constant, and thus run before main().
bool add_to_registry(CommandInfo info, CommandMaker make = nullptr);

/// Adds the command that the class C implements. See moves.cpp for an example.
template <class C>
bool register_command(CommandInfo info) {
  return add_to_registry(std::move(info), [](CLI::App& parser, ModelOptions model_options) -> std::unique_ptr<Command> {
    return std::make_unique<C>(parser, model_options);
  });
}

/// Makes every registered command, each with its own parser within `app`.
std::vector<std::unique_ptr<Command>> add_commands(CLI::App& app);

/// The registered command of that name.
const CommandInfo& command_named(const std::string& name);

/// The parsers of the commands that the help of `app` shows.
std::vector<const CLI::App*> commands_of(const CLI::App& app);

}  // namespace chess_spec::cli
