#pragma once

// One entry of the catalogue.

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/value.hpp"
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
  std::vector<expressions::Type> parameter_types;
  expressions::Type result_type;
  /// Calls it on as many values as it has parameters.
  std::function<expressions::Value(Rules, std::span<const expressions::Value>)> call;

  /// "BM`move"
  [[nodiscard]] std::string name() const;
  /// "BM`move: Board * Move -> Board"
  [[nodiscard]] std::string signature() const;
  [[nodiscard]] bool is_constructor() const { return module.empty(); }
  /// Whether it is a pre_, post_, inv_ or measure_.
  [[nodiscard]] bool is_condition() const;

  // catalogue.cpp defines these two, which the prover lacks.
  /// Whether it is the precondition, the measure, or a postcondition of that function.
  [[nodiscard]] bool is_condition_of(const Function& function) const;
  /// Calls it on as many terms as it has parameters. Throws Mismatch, or the model's Violation.
  [[nodiscard]] Term apply(Rules rules, const Terms& arguments) const;
};

}  // namespace chess_spec::detail::catalogue
