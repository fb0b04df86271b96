#include "chess_spec/traces/explain/detail/vdm_call.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <concepts>
#include <cstddef>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"

namespace chess_spec::traces::detail {

std::string vdm_call(const std::string& function, const std::vector<std::string>& arguments) {
  const std::string list = support::joined(arguments, ", ");
  // In C++ the invariant of a record takes its fields.
  if (function == CHESS_SPEC_DETAIL_NAME(BM, inv_Move)) return fmt::format("{}(mk_BM`Move({}))", function, list);
  if (function == CHESS_SPEC_DETAIL_NAME(PM, inv_Coordinate))
    return fmt::format("{}(mk_PM`Coordinate({}))", function, list);
  const bool polymorphic = function == CHESS_SPEC_DETAIL_NAME(BM, sets_combine_tuple) or
                           function == CHESS_SPEC_DETAIL_NAME(BM, sets_combine_tuple_acc) or
                           function == CHESS_SPEC_DETAIL_NAME(BM, measure_sets_combine_tuple_acc);
  return fmt::format("{}{}({})", function, polymorphic ? "[PM`PieceType, PM`Coordinate]" : "", list);
}

}  // namespace chess_spec::traces::detail
