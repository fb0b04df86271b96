#pragma once

// The parts of DEFINE and TAIL_CALL that contracts/notation.hpp shares with the prover's proof/symbolic/notation.hpp.

#include <string_view>

// EACH(f, a, b) is f(a), f(b). It takes up to four arguments after f.
#define CHESS_SPEC_DETAIL_SIXTH(a, b, c, d, e, sixth, ...) sixth
#define CHESS_SPEC_DETAIL_EACH0(f)
#define CHESS_SPEC_DETAIL_EACH1(f, a) f(a)
#define CHESS_SPEC_DETAIL_EACH2(f, a, b) f(a), f(b)
#define CHESS_SPEC_DETAIL_EACH3(f, a, b, c) f(a), f(b), f(c)
#define CHESS_SPEC_DETAIL_EACH4(f, a, b, c, d) f(a), f(b), f(c), f(d)
#define CHESS_SPEC_DETAIL_EACH(f, ...)                                                                    \
  CHESS_SPEC_DETAIL_SIXTH(f __VA_OPT__(, ) __VA_ARGS__, CHESS_SPEC_DETAIL_EACH4, CHESS_SPEC_DETAIL_EACH3, \
                          CHESS_SPEC_DETAIL_EACH2, CHESS_SPEC_DETAIL_EACH1, CHESS_SPEC_DETAIL_EACH0, )    \
  (f __VA_OPT__(, ) __VA_ARGS__)
#define CHESS_SPEC_DETAIL_TYPE(name) decltype(name)
#define CHESS_SPEC_DETAIL_PARAMETER(name) [[maybe_unused]] decltype(name) name  // NOLINT(bugprone-macro-parentheses)

namespace chess_spec::contracts::detail {

/// "f" and "Module::f" both name the function f of that module.
constexpr bool names_function(std::string_view text, std::string_view module, std::string_view function) {
  const bool has_module = text.starts_with(module) and text.substr(module.size()).starts_with("::");
  return text == function or (has_module and text.substr(module.size() + 2) == function);
}

template <bool IsItself>
constexpr void must_be_itself() {
  static_assert(IsItself, "TAIL_CALL runs the function that it stands in, so it must name that one");
}

}  // namespace chess_spec::contracts::detail
