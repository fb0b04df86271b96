#include "chess_spec/cli/value_checks.hpp"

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

#include "chess_spec/cli/command.hpp"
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

CLI::Validator one_of(const std::vector<std::string>& words) {
  const auto check = [words](const std::string& word) {
    if (in_elems(word, words)) return std::string{};
    return fmt::format("{} is not one of {}{}", support::excerpt(word), fmt::join(words, ", "),
                       support::suggestion(word, words));
  };
  return {check, fmt::format("{{{}}}", fmt::join(words, ","))};
}

CLI::Validator correction_name() { return one_of(support::names_of(errata())); }

/// Digits only: CLI11 would wrap a negative number round, and read 010 as octal.
CLI::Validator whole_number(std::uint64_t least, std::uint64_t most) {
  const auto check = [=](std::string& text) {
    const auto number = support::number_in(text);
    if (number and *number >= least and *number <= most) {
      text = std::to_string(*number);
      return std::string{};
    }
    return fmt::format("{} is not a whole number from {} {}", text, least,
                       most < UINT64_MAX ? fmt::format("to {}", most) : "up");
  };
  return {check, ""};
}

}  // namespace chess_spec::cli
