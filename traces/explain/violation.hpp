#pragma once

// A broken contract in words, and the defect behind it. Each part may also be included alone.

#include <functional>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/defects.hpp"         // IWYU pragma: export
#include "chess_spec/traces/explain/violation_text.hpp"  // IWYU pragma: export

namespace chess_spec::traces::detail {

// These are other names for two functions that the headers above declare.
using contracts::detail::unaudited_level;
inline std::vector<Correction> switches_that(Rules rules, const std::function<bool(Rules)>& pass) {
  return corrections_passing_when_switched(rules, pass);
}

}  // namespace chess_spec::traces::detail
