#pragma once

// vdm_call() is declared in the header below.

#include "chess_spec/traces/explain/detail/vdm_call.hpp"  // IWYU pragma: export
