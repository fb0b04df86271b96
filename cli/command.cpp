#include "chess_spec/cli/command.hpp"

#include <fmt/format.h>
#include <sched.h>
#include <CLI/CLI.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {
namespace {

/// CLI11 keeps these facts only as the text of its help.
std::map<const CLI::Option*, ValueSyntax> value_syntaxes;

/// The number of cores that this process may run on.
unsigned core_count() {
  cpu_set_t allowed;
  if (::sched_getaffinity(0, sizeof allowed, &allowed) != 0) return 1;
  return static_cast<unsigned>(CPU_COUNT(&allowed));
}

}  // namespace

Command::Command(CLI::App& parser, ModelOptions model_options) : parser{parser} {
  if (model_options >= ModelOptions::rules) {
    const std::vector<std::pair<std::string, Rules>> sets{{"fide", Rules::fide()}, {"original", Rules::original()}};
    bind_keywords(model_.base, "--rules SET", "The model as published, or corrected (the default)", sets);
    bind(model_.without, "--without NAME", "Take one correction out of fide; may be repeated", correction_name());
  }
  if (model_options >= ModelOptions::corrections)
    bind(model_.with, "--with NAME", "Add one correction to the original; may be repeated", correction_name());
  if (model_options >= ModelOptions::contracts) {
    bind(model_.contract_kinds, "--contracts KINDS",
         "Which contracts to check, separated by commas (default: all); audit adds the complete postconditions",
         one_of(contract_keywords()));
    parser.get_option("--contracts")->delimiter(',');
  }
}

/// The part of a usage that CLI11 takes as the name: what stands in brackets, or else the first word.
std::string Command::name_in(const std::string& usage) {
  return usage.starts_with('[') ? usage.substr(1, usage.find(']') - 1) : usage.substr(0, usage.find(' '));
}

/// Gives the option all that its usage says besides the name, and its check.
void Command::configure(CLI::Option& option, const std::string& usage, const ValueCheck& check) {
  const std::size_t space = usage.find(' ');
  const std::string placeholder = space == std::string::npos ? "" : usage.substr(space + 1);
  option.type_name(placeholder);
  option.required(support::is_letter(usage[0]));
  // An option takes one value each time that it is given, and leaves the next argument to the operands.
  if (not option.get_positional()) option.allow_extra_args(false);
  if (check.complaint) {
    const std::string shown = check.keywords.empty() ? "" : fmt::format("{{{}}}", support::joined(check.keywords, ","));
    option.transform(CLI::Validator{check.complaint, shown});
  }
  value_syntaxes[&option] = {placeholder, check.keywords};
}

const bool& Command::flag(const std::string& name, const std::string& help) {
  bool& value = keep(false);
  parser.add_flag(name, value, help);
  return value;
}

const std::optional<double>& Command::seconds_option(const std::string& name, const std::string& help) {
  return option<std::optional<double>>(name + " SECONDS", help, positive_seconds());
}

const std::string& Command::output_option(const std::string& name, const std::string& help) {
  return option(name + " FILE", help, file_name());
}

const Format& Command::format_option() {
  return keyword_option<Format>("--format FORMAT", "Text (the default), or JSON",
                                {{"text", Format::text}, {"json", Format::json}});
}

const unsigned& Command::jobs_option(const std::string& work) {
  return option("--jobs N", "How many " + work + " to work on at once (default: the core count)", whole_number(1, 1024),
                core_count());
}

const bool& Command::coverage_option() {
  return flag("--coverage", "Count how often each function and contract clause was evaluated, and failed");
}

const std::uint64_t& Command::seed_option() {
  const std::uint64_t fresh_seed = std::random_device{}() % 1'000'000;  // short enough to type again
  return option("--seed N", "Makes the run repeatable (default: a fresh one, which is printed)", whole_number(0),
                fresh_seed);
}

const std::optional<Variant>& Command::variant_option(const std::string& otherwise) {
  const std::vector<std::pair<std::string, Variant>> variants{{"standard", Variant::standard},
                                                              {"chess960", Variant::chess960}};
  bind_keywords(model_.variant, "--variant NAME", "The kind of chess (default: " + otherwise + ')', variants);
  return model_.variant;
}

ValueSyntax value_syntax_of(const CLI::Option& option) {
  const auto found = value_syntaxes.find(&option);
  return found == value_syntaxes.end() ? ValueSyntax{} : found->second;
}

}  // namespace chess_spec::cli
