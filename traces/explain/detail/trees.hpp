#pragma once

#include "chess_spec/traces/explain/detail/deciding_path.hpp"  // IWYU pragma: export
#include "chess_spec/traces/explain/detail/function_name.hpp"  // IWYU pragma: export
#include "chess_spec/traces/explain/detail/value_names.hpp"    // IWYU pragma: export
#include "chess_spec/traces/explain/detail/vdm_call.hpp"       // IWYU pragma: export
