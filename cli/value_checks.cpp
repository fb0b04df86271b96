#include "chess_spec/cli/value_checks.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {

ValueCheck one_of(const std::vector<std::string>& keywords) {
  const auto complaint = [keywords](const std::string& word) -> std::string {
    if (in_elems(word, keywords)) return "";
    return fmt::format("{} is not one of {}{}", support::excerpt(word), support::joined(keywords),
                       support::suggestion(word, keywords));
  };
  return {complaint, keywords};
}

ValueCheck correction_name() { return one_of(support::names_of(errata())); }

/// Only digits are taken, and leading zeros are dropped: CLI11 would wrap a negative number round, and read 010 as
/// octal.
ValueCheck whole_number(std::uint64_t least, std::uint64_t most) {
  return {[=](std::string& text) -> std::string {
    const auto number = support::number_in(text);
    if (number and *number >= least and *number <= most) {
      text = std::to_string(*number);
      return "";
    }
    return fmt::format("{} is not a whole number from {} {}", text, least,
                       most < UINT64_MAX ? fmt::format("to {}", most) : "up");
  }};
}

ValueCheck positive_seconds() {
  return {[](const std::string& text) {
    constexpr double most_seconds = 1e8;  // a deadline much later than this would overflow the clock
    const double value = std::strtod(text.c_str(), nullptr);
    return value > 0 and value <= most_seconds ? "" : text + " is not a number of seconds above 0";
  }};
}

ValueCheck file_name() {
  return {[](const std::string& name) { return name.empty() ? "the file's name is empty" : ""; }};
}

}  // namespace chess_spec::cli
