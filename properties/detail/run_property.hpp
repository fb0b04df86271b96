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
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

// Each adds to `tried` the assertions that it runs, but for those that RC_PRE discards.
std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk, std::uint64_t* tried = nullptr);
std::optional<Counterexample> test_case(const Case& drawn, Rules rules, std::uint64_t* tried = nullptr);

/// With `clause` and `happened` filled in from the violation.
Counterexample broken_by(const contracts::Violation& violation, std::optional<RandomGame> game);

}  // namespace chess_spec::properties::detail
