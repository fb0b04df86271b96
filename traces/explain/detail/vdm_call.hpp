#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

/// The call of a function such as "BM`move" that VDMJ takes, on arguments that it takes.
std::string vdm_call(const std::string& function, const std::vector<std::string>& arguments);

}  // namespace chess_spec::traces::detail
