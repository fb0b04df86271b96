#pragma once

#include "chess_spec/support/text.hpp"

namespace chess_spec::traces {

/// What the readers throw for input that cannot be used. The message names the cause.
using support::InputError;
/// Text that is safe on a terminal.
using support::printable;

}  // namespace chess_spec::traces
