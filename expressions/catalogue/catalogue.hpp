#pragma once

// The model's functions by name, for whoever calls them without knowing their C++ types.

#include <stdexcept>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"  // IWYU pragma: export
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::catalogue {

/// A name that no function has, or arguments that do not fit it.
struct Mismatch : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

const std::vector<Function>& functions();
/// The functions with a full name such as "BM`move". An unknown name has none.
const std::vector<const Function*>& overloads_of(std::string_view name);
/// The first of them, or null if there is none.
const Function* find(std::string_view name);

/// The term with each record in it built by its own constructor, which checks the record's invariant.
Term value_of(const Term& term);
/// Calls the function with that full name on the values of the arguments. Throws Mismatch, or the model's Violation.
Term call(std::string_view name, Rules rules, const Terms& arguments);

}  // namespace chess_spec::detail::catalogue

namespace chess_spec {
namespace catalogue = detail::catalogue;
}
