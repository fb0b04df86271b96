#pragma once

// Proves one function, by handing its cases out to the provers.

#include <functional>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// The questions into which the proof of a function is cut, one for each piece that it is about.
std::vector<Question> cases_of(Function function);

/// The verdict on the function, if its lemmas hold. The work stops at the first counterexample in the order of the
/// cases, so the number of jobs does not change the verdict. `on_case` is called as each case is done.
Verdict verdict_on(Rules rules, Function function, const Effort& effort, const std::function<void()>& on_case);

}  // namespace chess_spec::detail::proof
