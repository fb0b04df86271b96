#pragma once

// Tells a fault of the code under test from what must end the whole run. Each function is for a `catch (...)`.

#include <string>

#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::properties::detail {

/// Throws the exception on if it is an interrupt or a lack of memory, which say nothing of the code under test.
void rethrow_unless_fault();
/// The fault in words: "std::out_of_range is thrown: vector::at". Anything else is thrown on.
std::string fault_in_words();
/// The fault as a violation. One that is none already becomes a run-time error. Anything else is thrown on.
contracts::Violation fault_as_violation();

}  // namespace chess_spec::properties::detail
