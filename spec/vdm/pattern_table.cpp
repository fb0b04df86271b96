#include "chess_spec/spec/vdm/pattern_table.hpp"

namespace chess_spec::detail {

bool steadily_uses_pattern_table() noexcept { return may_use_pattern_table(); }

}  // namespace chess_spec::detail
