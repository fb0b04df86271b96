#include "chess_spec/properties/detail/findings.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties::detail {
namespace {

bool break_one_contract(const PropertyResult& a, const PropertyResult& b) {
  const auto& [one, other] = std::tie(a.counterexample->violation, b.counterexample->violation);
  return one and other and one->name() == other->name() and one->location() == other->location();
}

}  // namespace

Finding& file_under_cause(std::vector<Finding>& findings, const Finding& found) {
  // Without a defect, only the same contract shows that two failures have one cause.
  const auto place = std::find_if(findings.begin(), findings.end(), [&](const Finding& known) {
    return known.defect > found.defect or
           (known.defect == found.defect and (found.defect or break_one_contract(known.shortest, found.shortest)));
  });
  if (place == findings.end() or place->defect != found.defect) return *findings.insert(place, found);
  if (not in_elems(found.failing.front(), place->failing)) place->failing.push_back(found.failing.front());
  return *place;
}

}  // namespace chess_spec::properties::detail
