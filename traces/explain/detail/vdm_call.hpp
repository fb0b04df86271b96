#pragma once

// Writes a call so that it pastes into VDMJ.

#include <string>
#include <vector>

namespace chess_spec::traces::detail {

/// `function` is a full name such as "BM`move". The arguments are in VDMJ's notation already.
std::string vdm_call(const std::string& function, const std::vector<std::string>& arguments);

}  // namespace chess_spec::traces::detail
