#pragma once

// What the notation's two meanings share: the one that runs, and the prover's.

#include <string_view>

// EACH(f, a, b) is f(a), f(b).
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

/// Within a body that has named itself in `vdm_definition`.
#define CHESS_SPEC_DETAIL_MUST_BE_ITSELF(name)                                                         \
  ::chess_spec::contracts::detail::must_be_itself<::chess_spec::contracts::detail::is_same_name(#name, \
                                                                                                vdm_definition)>()

namespace chess_spec::contracts::detail {

/// With or without their classes.
constexpr bool is_same_name(std::string_view a, std::string_view b) {
  return a.substr(a.rfind(':') + 1) == b.substr(b.rfind(':') + 1);
}

template <bool IsItself>
constexpr void must_be_itself() {
  static_assert(IsItself, "TAIL_CALL runs the function that it stands in, so it must name that one");
}

}  // namespace chess_spec::contracts::detail
