#pragma once

// The options with which a user gives assertions of their own.

#include <string>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"

namespace chess_spec::cli {

class Command;

struct AssertionOptions {
  /// None may have one of the `taken` names. Throws InputError for a mistake in any of them.
  [[nodiscard]] std::vector<expressions::Assertion> read(const std::vector<std::string>& taken = {}) const;

  const std::vector<std::string>& texts;
  const std::vector<std::string>& files;
};

/// Declares --assert and --assertions. `verb` starts the help: "Test".
AssertionOptions assertion_options(Command& command, const std::string& verb);

}  // namespace chess_spec::cli
