#include "chess_spec/properties/detail/calls.hpp"

#include <rapidcheck.h>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace {

// Single calls of PM's and BM's functions, on boards that no game need reach.

std::string precondition_of(const catalogue::Function& function) {
  return std::string{function.module}.append("`pre_").append(function.definition);
}

/// Nil if a precondition refuses the call.
std::optional<chess_spec::detail::Term> result_of(const std::string& name, Rules rules, const catalogue::Terms& terms) {
  const contracts::Checking checking{contracts::Level::all()};
  try {
    return catalogue::call(name, rules, terms);
  } catch (const contracts::Violation& violation) {
    if (violation.kind() != contracts::Kind::precondition) throw;
    return nil;
  }
}

/// A precondition that fails in a call of its own is not met.
bool meets_precondition(const catalogue::Function& function, Rules rules, const catalogue::Terms& terms) {
  if (catalogue::find(precondition_of(function)) == nullptr) return true;
  const auto result = result_of(precondition_of(function), rules, terms);
  return result and catalogue::as<bool>(*result);
}

}  // namespace

std::vector<const catalogue::Function*> functions_for(Aim aim) {
  std::vector<const catalogue::Function*> chosen;
  for (const catalogue::Function& function : catalogue::functions()) {
    if ((function.module != "PM" and function.module != "BM") or function.is_condition()) continue;
    if (aim != Aim::refused or catalogue::find(precondition_of(function)) != nullptr) chosen.push_back(&function);
  }
  return chosen;
}

rc::Gen<Case> call_cases(const catalogue::Function& function, Aim aim) {
  return rc::gen::map(arguments_of(function, aim), [&function, aim](const catalogue::Terms& terms) {
    std::string arguments;
    for (const auto& term : terms)
      arguments.append(arguments.empty() ? "" : ", ").append(chess_spec::detail::short_text(term));
    const auto holds = [&function, aim, terms](Rules rules) {
      RC_PRE(meets_precondition(function, rules, terms) == (aim == Aim::accepted));
      if (aim == Aim::refused) {
        RC_ASSERT_FALSE(result_of(function.name(), rules, terms).has_value());
        return;
      }
      const contracts::Checking checking{contracts::Level::audit()};
      catalogue::call(function.name(), rules, terms);  // a Violation fails the property
    };
    return Case{function.name() + '(' + arguments + ')', holds};
  });
}

}  // namespace chess_spec::properties::detail
