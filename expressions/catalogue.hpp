#pragma once

// The model's functions by name, for whoever calls them without knowing their C++ types.

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::catalogue {

using Terms = std::vector<Term>;

/// A function, one of its conditions, or the constructor of a record.
struct Function {
  std::string_view module;              ///< "BM"; empty for a constructor
  std::string_view definition;          ///< "move", "pre_move" or "mk_Move"
  std::vector<std::string> parameters;  ///< their types, in VDM
  std::string result;
  std::function<Term(Rules, const Terms&)> apply;  ///< to as many values as it has parameters

  /// "BM`move"
  [[nodiscard]] std::string name() const;
  /// "BM`move: Board * Move -> Board"
  [[nodiscard]] std::string signature() const;
  /// Whether it is a pre_, post_, inv_ or measure_.
  [[nodiscard]] bool is_condition() const;
  /// Whether it is the precondition, the measure, or a postcondition of that function.
  [[nodiscard]] bool is_condition_of(const Function& function) const;
};

/// A name that no function has, or arguments that do not fit it.
struct Mismatch : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

const std::vector<Function>& functions();
/// Null if there is none.
const Function* find(std::string_view name);

/// With each record built by its own constructor, which checks its invariant.
Term value_of(const Term& term);
/// Of the function with that full name, on the terms' values.
Term call(std::string_view name, Rules rules, const Terms& arguments);

}  // namespace chess_spec::detail::catalogue

namespace chess_spec {
namespace catalogue = detail::catalogue;
}
