#pragma once

// Single calls of PM's and BM's functions, on boards that no game need reach.

#include <rapidcheck.h>

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board.hpp"

namespace chess_spec::properties::detail {

struct Function;

/// Each function takes its arguments from these.
struct Arguments {
  Board board;
  Move move;
  Direction direction;
  std::pair<int, int> numbers;
};

class FunctionCall {
 public:
  FunctionCall(const Function& function, const Arguments& arguments) : function_{&function}, arguments_{arguments} {}

  /// A precondition that fails in a call of its own is not met.
  [[nodiscard]] bool meets_precondition(Rules rules) const;
  void make_at_audit(Rules rules) const;
  /// By a precondition.
  [[nodiscard]] bool is_refused(Rules rules) const;

  friend void showValue(const FunctionCall& call, std::ostream& out);

 private:
  const Function* function_;
  Arguments arguments_;
};

/// Steered to meet the precondition, and to break it.
struct ValidCall : FunctionCall {};
struct SpoiltCall : FunctionCall {};
inline void showValue(const ValidCall& call, std::ostream& out) {
  showValue(static_cast<const FunctionCall&>(call), out);
}
inline void showValue(const SpoiltCall& call, std::ostream& out) {
  showValue(static_cast<const FunctionCall&>(call), out);
}

/// As "BM`move".
std::vector<std::string> function_names(bool with_precondition_only);
/// Of the named function, or of any.
rc::Gen<ValidCall> valid_call(std::string_view name = "");
rc::Gen<SpoiltCall> spoilt_call(std::string_view name = "");

}  // namespace chess_spec::properties::detail
