#include "chess_spec/crosscheck/original/questions/question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>
#include <algorithm>
#include <gsl/pointers>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/explain.hpp"

namespace chess_spec::crosscheck {

Term read_term(std::string_view text) {
  try {
    return chess_spec::detail::read_value(text);
  } catch (const std::invalid_argument&) { throw support::InputError{support::excerpt(text) + " is not a VDM value"}; }
}

std::string subject_of(const std::string& function) {
  if (function == log_question or function == console_question) return runner;
  return support::replaced(support::replaced(function, "`post_", "`"), "`inv_", "`");
}

std::string call_text(const Question& asked) {
  return fmt::format("{}({})", asked.function, fmt::join(asked.arguments, ", "));
}

}  // namespace chess_spec::crosscheck
