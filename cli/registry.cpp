#include "chess_spec/cli/registry.hpp"

#include <CLI/CLI.hpp>
#include <gsl/assert>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {
namespace {

/// The order of the commands in --help. Any that are not named here follow in the order of their names.
constexpr auto help_order = std::to_array<std::string_view>({
    "replay",
    "moves",
    "explain",
    "eval",
    "winnable",
    "perft",
    "check",
    "prove",
    "find",
    "vectors",
    "errata",
    "crosscheck",
    "crosscheck original",
    "crosscheck recorded",
    "crosscheck engine",
    "benchmark",
});

struct RegistryEntry {
  CommandInfo info;
  CommandMaker make;
};

/// The key is the place in help_order, and then the name.
using Registry = std::map<std::pair<std::ptrdiff_t, std::string>, RegistryEntry>;

/// A variable of this file might not be initialised yet when another file registers its command.
Registry& registry() {
  static Registry entries;
  return entries;
}

Registry::key_type key_of(const std::string& name) {
  return {std::find(help_order.begin(), help_order.end(), name) - help_order.begin(), name};
}

}  // namespace

bool add_to_registry(CommandInfo info, CommandMaker make) {
  const Registry::key_type key = key_of(info.name);
  Expects(not registry().contains(key));
  registry().emplace(key, RegistryEntry{std::move(info), make});
  return true;
}

std::vector<std::unique_ptr<Command>> add_commands(CLI::App& app) {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto& [key, entry] : registry()) {
    const CommandInfo& info = entry.info;
    const std::vector<std::string> words = support::words_of(info.name);
    CLI::App& parent = words.size() == 1 ? app : *app.get_subcommand(words.front());
    CLI::App& parser = *parent.add_subcommand(words.back(), info.description);
    parser.footer("Example:\n  chess-spec " + std::string{support::trimmed(info.name + ' ' + info.example)});
    if (info.description.empty()) parser.group("");  // CLI11 hides what has no group
    if (entry.make == nullptr) {
      parser.require_subcommand(1);
    } else {
      commands.push_back(entry.make(parser, info.model_options));
    }
  }
  return commands;
}

const CommandInfo& command_named(const std::string& name) { return registry().at(key_of(name)).info; }

std::vector<const CLI::App*> commands_of(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App* command) { return not command->get_group().empty(); });
}

}  // namespace chess_spec::cli
