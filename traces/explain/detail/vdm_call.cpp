#include "chess_spec/traces/explain/detail/vdm_call.hpp"

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/detail/function_name.hpp"

namespace chess_spec::traces::detail {

std::string vdm_call(const std::string& function, const std::vector<std::string>& arguments) {
  const std::string list = support::joined(arguments, ", ");
  // In C++ the invariant of a record takes its fields, but in VDM it takes the record.
  if (function == CHESS_SPEC_FUNCTION(BM, inv_Move)) return fmt::format("{}(mk_BM`Move({}))", function, list);
  if (function == CHESS_SPEC_FUNCTION(PM, inv_Coordinate))
    return fmt::format("{}(mk_PM`Coordinate({}))", function, list);
  // VDM wants the types of a polymorphic function spelled out. The model uses these with one pair of types only.
  const bool polymorphic = function == CHESS_SPEC_FUNCTION(BM, sets_combine_tuple) or
                           function == CHESS_SPEC_FUNCTION(BM, sets_combine_tuple_acc) or
                           function == CHESS_SPEC_FUNCTION(BM, measure_sets_combine_tuple_acc);
  return fmt::format("{}{}({})", function, polymorphic ? "[PM`PieceType, PM`Coordinate]" : "", list);
}

}  // namespace chess_spec::traces::detail
