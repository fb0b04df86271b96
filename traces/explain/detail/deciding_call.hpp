#pragma once

// Finds the call that accepts or refuses a move, among the thousands that the model makes.
// A ruling or an erratum names the function to look for. All else is told from the shape of the calls and from their
// values, so no function of the model is named here.

#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/detail/tried_move.hpp"

namespace chess_spec::traces::detail {

/// `at_defect` is what call_at_defect() gives. The result is `no_call` if the text never reaches the model.
CallId deciding_call(const Evaluation& evaluation, const TriedMove& tried, CallId at_defect);

/// The call whose result the move's defect changes, or `no_call`. `other` is evaluated with that defect switched.
CallId call_at_defect(const Evaluation& evaluation, const Evaluation& other, const TriedMove& tried);

/// The condition that was false, or the call that met a run-time error. If nothing failed, the last outermost call.
CallId failing_call(const Evaluation& evaluation);

}  // namespace chess_spec::traces::detail
