#include "chess_spec/crosscheck/original/questions/random_calls.hpp"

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

rc::Gen<Question> calls_of(const std::string& function) {
  const gsl::not_null listed{catalogue::find(function)};
  const auto call_with = [function](const catalogue::Terms& arguments) {
    Question asked{Question::Kind::call, function, {}};
    for (const Term& argument : arguments) asked.arguments.emplace_back(argument);
    return asked;
  };
  return rc::gen::map(properties::detail::arguments_of(*listed, properties::detail::Aim::any), call_with);
}

}  // namespace chess_spec::crosscheck
