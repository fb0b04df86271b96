#include "chess_spec/cli/assertion_options.hpp"

#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/assertion_list.hpp"

namespace chess_spec::cli {

AssertionOptions assertion_options(Command& command, const std::string& verb) {
  using Many = std::vector<std::string>;
  return {command.option<Many>("--assert EXPR",
                               verb + " a statement in VDM about state, mov, next and the like; may be repeated"),
          command.option<Many>("--assertions FILE", "The same for each line `name: EXPR` of a file", file_name())};
}

std::vector<expressions::Assertion> AssertionOptions::read(const std::vector<std::string>& taken) const {
  return expressions::read_assertions(texts, files, taken);
}

}  // namespace chess_spec::cli
