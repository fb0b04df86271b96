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
#include "chess_spec/properties/detail/played_game.hpp"
#include "chess_spec/properties/properties.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {

/// Fails as any RapidCheck property does. Its parameter says what it is run on: each Stop, Trial or Ply of a game; the
/// whole Walk, if that has a move; or its Wreck, if any.
using Assertion = std::variant<void (*)(const Stop&), void (*)(const Trial&), void (*)(const Ply&),
                               void (*)(const Walk&), void (*)(const Wreck&)>;

/// A generated value, with an assertion about it.
struct Case {
  std::string value;
  std::function<void(Rules)> holds;

  friend void showValue(const Case& drawn, std::ostream& out) { out << drawn.value; }
};

struct Definition {
  Property property;
  std::vector<Assertion> assertions;
  rc::Gen<Case> (*cases)() = nullptr;  ///< of a property that is not about games

  [[nodiscard]] bool is_about_games() const { return cases == nullptr; }
};

/// In properties.cpp.
const std::vector<Definition>& definitions();
/// Throws InputError if no property has the name.
const Definition& definition_of(std::string_view name);

}  // namespace chess_spec::properties::detail
