#include "chess_spec/cli/command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sched.h>
#include <CLI/CLI.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::cli {

Command::Command(CLI::App& parser, Choice choice) : parser{parser} {
  const auto add = [&](Choice from, const std::string& usage, auto& value, const char* help,
                       const CLI::Validator& check) {
    if (choice >= from) describe(*parser.add_option(name_in(usage), value, help), usage, check);
  };
  add(Choice::rules, "--rules SET", rules_, "The model as published, or corrected (the default)",
      one_of({"fide", "original"}));
  add(Choice::rules, "--without NAME", without_, "Take one correction out of fide; may be repeated", correction_name());
  add(Choice::corrections, "--with NAME", with_, "Add one correction to the original; may be repeated",
      correction_name());
  add(Choice::contracts, "--contracts KINDS", contracts_,
      "Which contracts to check, separated by commas (default: all); audit adds the complete postconditions",
      one_of({"all", "audit", "off", "pre", "post", "inv", "measure", "precondition", "postcondition", "invariant"}));
  if (choice == Choice::contracts) parser.get_option("--contracts")->delimiter(',');
}

std::string Command::name_in(const std::string& usage) {
  return usage.starts_with('[') ? usage.substr(1, usage.find(']') - 1) : usage.substr(0, usage.find(' '));
}

void Command::describe(CLI::Option& option, const std::string& usage, const CLI::Validator& check) {
  const std::size_t space = usage.find(' ');
  option.type_name(space == std::string::npos ? "" : usage.substr(space + 1))->transform(check);
  option.required(support::is_letter(usage[0]));
  if (not option.get_positional()) option.allow_extra_args(false);
}

const bool& Command::flag(const std::string& name, const std::string& help) {
  bool& value = kept(false);
  parser.add_flag(name, value, help);
  return value;
}

const std::optional<double>& Command::seconds_option(const std::string& name, const std::string& help) {
  const auto check = [](const std::string& text) {
    const double value = std::strtod(text.c_str(), nullptr);
    return value > 0 and value <= 1e8 ? "" : text + " is not a number of seconds above 0";
  };
  return option<std::optional<double>>(name + " SECONDS", help, {check, ""});
}

const std::string& Command::output_option(const std::string& name, const std::string& help) {
  const auto check = [](const std::string& file) { return file.empty() ? "the file's name is empty" : ""; };
  return option(name + " FILE", help, {check, ""});
}

const std::string& Command::format_option() {
  return option("--format FORMAT", "Text (the default), or JSON", one_of({"text", "json"}));
}

const unsigned& Command::jobs_option(const std::string& work) {
  cpu_set_t allowed;
  const int cores = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
  return option("--jobs N", "How many " + work + " to work on at once (default: the core count)", whole_number(1, 1024),
                static_cast<unsigned>(cores));
}

const bool& Command::coverage_option() {
  return flag("--coverage", "Count how often each function and contract clause was evaluated, and failed");
}

const std::uint64_t& Command::seed_option() {
  return option<std::uint64_t>("--seed N", "Makes the run repeatable (default: a fresh one, which is printed)",
                               whole_number(0), std::random_device{}() % 1'000'000);
}

Rules Command::rules() const {
  if (not with_.empty() and (rules_ == "fide" or not without_.empty()))
    throw support::InputError{"--with adds to --rules original, so it goes with neither --rules fide nor --without"};
  Rules rules = rules_ == "original" or not with_.empty() ? Rules::original() : Rules::fide();
  for (const std::string& name : with_) rules = rules.with(find_erratum(name)->correction);
  for (const std::string& name : without_) rules = rules.without(find_erratum(name)->correction);
  return rules;
}

contracts::Level Command::level() const {
  using enum contracts::Kind;
  if (in_elems("audit", contracts_)) return contracts::Level::audit();
  contracts::Level level = contracts_.empty() ? contracts::Level::all() : contracts::Level::off();
  for (const std::string& name : contracts_) {
    // pre, post and inv are the beginnings of the full names.
    for (const contracts::Kind kind : {precondition, postcondition, invariant, measure}) {
      if (name == "all" or name_of(kind).starts_with(name)) level = level.with(kind);
    }
  }
  return level;
}

std::vector<const CLI::App*> commands_of(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App* command) { return not command->get_group().empty(); });
}

}  // namespace chess_spec::cli
