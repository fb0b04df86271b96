#pragma once

// What each command is written with.

#include <fmt/format.h>
#include <CLI/CLI.hpp>
#include <gsl/assert>

#include <any>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/position_options.hpp"  // IWYU pragma: export
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::cli {

enum Exit : int { all_well = 0, finding = 1, bad_usage = 2, violation = 3, interrupted = 130 };

using Count = std::optional<std::uint64_t>;

/// How much of the model a command lets the user choose. Each adds to the one before.
enum class Choice : std::uint8_t { none, corrections, rules, contracts };

/// A command declares each option as a field, which the parser fills: `const bool& list = flag("--list", "List them");`
class Command {
 public:
  Command(CLI::App& parser, Choice choice);
  Command(const Command&) = delete;
  virtual ~Command() = default;

  /// Gives the exit status.
  virtual int run() = 0;
  /// Throws InputError if the options contradict each other.
  [[nodiscard]] Rules rules() const;
  [[nodiscard]] contracts::Level level() const;

  /// `usage` is as --help shows it: "--model DIR", or "FILE" for an operand that is required, or "[FILE]".
  template <class T = std::string>
  const T& option(const std::string& usage, const std::string& help, const CLI::Validator& check = {}, T initial = {}) {
    T& value = kept(std::move(initial));
    describe(*parser.add_option(name_in(usage), value, help), usage, check);
    return value;
  }
  const bool& flag(const std::string& name, const std::string& help);
  const std::optional<double>& seconds_option(const std::string& name, const std::string& help);
  const std::string& output_option(const std::string& name, const std::string& help);
  const std::string& format_option();
  /// `work` is what a job works on: "games".
  const unsigned& jobs_option(const std::string& work);
  const bool& coverage_option();
  const std::uint64_t& seed_option();

  CLI::App& parser;

 private:
  template <class T>
  T& kept(T value) {
    return *std::any_cast<T>(&values_.emplace_back(std::move(value)));
  }
  static std::string name_in(const std::string& usage);
  static void describe(CLI::Option& option, const std::string& usage, const CLI::Validator& check);

  std::deque<std::any> values_;
  std::string rules_;
  std::vector<std::string> with_;
  std::vector<std::string> without_;
  std::vector<std::string> contracts_;
};

/// For --list: each entry's name, and its description from that column on.
int print_list(const auto& entries, const std::string& format, std::size_t column) {
  for (const auto& entry : entries) {
    print(format == "json" ? support::dump({{"name", entry.name}, {"description", entry.description}}) + '\n'
                           : traces::wrapped(fmt::format("{:<{}}{}", entry.name, column, entry.description), column));
  }
  return all_well;
}

/// What --help says of a command. One without a description is internal, and is not shown.
struct Listing {
  std::string path;  ///< "crosscheck engine"
  Choice choice;
  const char* description;
  const char* example;
  std::unique_ptr<Command> (*make)(CLI::App&, Choice) = nullptr;
};
/// By their place in --help.
inline std::map<int, Listing> listings;

/// Each command's file calls this before main() begins.
template <std::derived_from<Command> C>
bool list_command(int place, Listing listing) {
  listing.make = [](CLI::App& parser, Choice choice) { return std::unique_ptr<Command>{new C{parser, choice}}; };
  Expects(not listings.contains(place));
  return listings.emplace(place, listing).second;
}

/// Those that --help shows.
std::vector<const CLI::App*> commands_of(const CLI::App& app);

}  // namespace chess_spec::cli
