#pragma once

// Checks the model's record types before any theorem. The model and its postconditions build their values with the same
// constructors, so a fault in one would spoil both sides of a theorem alike.

namespace chess_spec::detail::proof {

/// Gives up, unless each record keeps the fields that it is given, and equals just the records with the same fields.
void check_records();

}  // namespace chess_spec::detail::proof
