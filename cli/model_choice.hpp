#pragma once

// What the options --rules, --with, --without, --variant and --contracts mean.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::cli {

/// Which of these options a command takes. Each value adds to the one before.
enum class ModelOptions : std::uint8_t {
  none,
  corrections,  ///< --with
  rules,        ///< --rules and --without
  contracts,    ///< --contracts
};

/// The values that the user gave these options.
struct ModelChoice {
  /// Throws InputError if the options contradict each other.
  [[nodiscard]] Rules rules() const;
  [[nodiscard]] contracts::Level level() const;

  std::optional<Rules> base;                ///< of --rules
  std::vector<std::string> with;            ///< names of corrections
  std::vector<std::string> without;         ///< names of corrections
  std::vector<std::string> contract_kinds;  ///< words of contract_keywords()
  std::optional<Variant> variant;
};

/// The same rules in the variant. Throws InputError if they do not allow it.
Rules in_variant(Rules rules, Variant variant);

/// The words that --contracts takes.
std::vector<std::string> contract_keywords();

}  // namespace chess_spec::cli
