#pragma once

// The model's functions by name, for whoever calls them without knowing their C++ types.

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::catalogue {

using contracts::detail::Term;
using Terms = std::vector<Term>;

/// The constructor of the record Move is called mk_Move.
inline constexpr std::string_view constructor_prefix = "mk_";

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
/// The function with a full name such as "BM`move", or null if there is none.
const Function* find(std::string_view name);

/// The term with each record in it built by its own constructor, which checks the record's invariant.
Term value_of(const Term& term);
/// Calls the function with that full name on the values of the arguments. Throws Mismatch, or the model's Violation.
Term call(std::string_view name, Rules rules, const Terms& arguments);

}  // namespace chess_spec::detail::catalogue

namespace chess_spec {
namespace catalogue = detail::catalogue;
}
