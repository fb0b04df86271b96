#pragma once

// The type that each operator, field and call gives, for the types of its operands.

#include <span>
#include <string>
#include <string_view>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/values/type.hpp"

namespace chess_spec::detail::expressions {

/// What the checker knows of an expression.
struct Typed {
  Type type;
  Span span;
  bool is_of_the_model = false;  ///< whether it depends on the position, or on a function or a record of the model
};

/// Each function throws a Mistake that names the types. `text` is that of the whole expression.
class Typing {
 public:
  explicit Typing(std::string_view text) : text_{text} {}

  /// For any form that binds no name, and is no name or call.
  [[nodiscard]] Type of(const Expression& expression, std::span<const Typed> operands) const;
  /// Picks the overload of the function with the call's full name, which takes these arguments.
  [[nodiscard]] const catalogue::Function& function_of(const Expression& call, std::span<const Typed> arguments) const;

  /// `user` is the word that needs the operand to be of that type, or to be such a collection.
  void need(const Type& type, std::string_view user, const Typed& operand) const;
  [[nodiscard]] Type elements_in(Kind collection, std::string_view user, const Typed& operand) const;

 private:
  [[nodiscard]] Type of_field(const Expression& field, const Typed& record) const;
  [[nodiscard]] Type of_selection(const Expression& selection, const Typed& tuple) const;
  [[nodiscard]] Type of_set_operator(const Expression& expression, const Typed& left, const Typed& right) const;
  void need_overlap(const Expression& comparison, const Typed& left, const Typed& right, const Type& compared) const;
  [[noreturn]] void refuse(std::string_view user, const std::string& wanted, const Typed& operand) const;
  /// "'mov.from' is of the type Piece"
  [[nodiscard]] std::string described(const Typed& operand) const;

  std::string_view text_;
};

}  // namespace chess_spec::detail::expressions
