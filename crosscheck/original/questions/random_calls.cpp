#include "chess_spec/crosscheck/original/questions/random_calls.hpp"

#include <rapidcheck.h>
#include <gsl/pointers>

#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "chess_spec/properties/generators/detail/arguments.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::crosscheck {

rc::Gen<Question> calls_of(const std::string& function) {
  const gsl::not_null listed{catalogue::find(function)};
  const auto call_with = [function](const catalogue::Terms& arguments) {
    Question asked{Question::Kind::call, function, {}};
    for (const Term& argument : arguments) asked.arguments.emplace_back(argument);
    return asked;
  };
  return rc::gen::map(properties::detail::arguments_of(*listed, properties::detail::Aim::any, Variant::standard),
                      call_with);
}

}  // namespace chess_spec::crosscheck
