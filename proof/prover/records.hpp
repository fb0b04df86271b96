#pragma once

namespace chess_spec::detail::proof {

/// The model and its postconditions build their values with the same constructors, so a fault in one would spoil both
/// sides of a theorem alike. This gives up, unless each record keeps what it is given, and equals only its like.
void check_records();

}  // namespace chess_spec::detail::proof
