#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/generators/detail/arguments.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// Those of PM and BM. Only one with a precondition can refuse.
std::vector<const catalogue::Function*> functions_for(Aim aim);
/// Calls that must pass their audit, or be refused by a precondition. Those that miss the aim are discarded.
rc::Gen<Case> call_cases(const catalogue::Function& function, Aim aim);

template <Aim aim>
rc::Gen<Case> calls_of_any_function() {
  static const auto functions = functions_for(aim);
  return rc::gen::mapcat(rc::gen::elementOf(functions),
                         [](const auto* function) { return call_cases(*function, aim); });
}

}  // namespace chess_spec::properties::detail
