#pragma once

// When the fast board may stand in for the model.

#include <string>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::cli {

/// Throws InputError unless these are the Laws, in either variant. `what` is the option or theorem that needs them.
void demand_fide(const std::string& what, Rules rules);

/// Throws InputError if --fast does not go with these rules, with this thread's level of checking, or with another
/// option. `objection` says what that option needs of the model, or is "".
void allow_fast(Rules rules, const std::string& objection = "");

}  // namespace chess_spec::cli
