#pragma once

// How ordinary C++ runs on an unknown game. A `bool` stays a `bool`: where the code asks a question whose answer is not
// known, it forks. The answer is first true, and later the code is run again from the start with the answer false.
// Each run is a path, and has the condition that leads along it. One call of explore() runs all the paths of a piece of
// code, and is called an exploration. Explorations nest, and the other functions act on the innermost.

#include <cstddef>
#include <memory>
#include <vector>

#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"

namespace chess_spec::detail::proof {

/// Runs `code` along each of its paths. Gives the condition under which something in it fails.
Condition explore(FunctionRef<> code);

/// The condition of the path so far.
Condition path();
/// The condition that the path so far is taken, and that all its obligations are met.
Condition path_and_obligations();

/// Answers a question. It forks, unless the answer is a constant or this path has already asked.
bool decide(Condition question);
/// Takes conditions of which each implies the next. Gives the index of the first that holds, or their number if none
/// does. It forks as a binary search does.
std::size_t first_that_holds(const std::vector<Condition>& conditions);

/// Notes that something fails if this path is taken and the obligation is false. So a contract costs no fork.
void require(Condition obligation);
/// Ends the path without a result.
[[noreturn]] void end_path();
/// Ends the path, and notes that something fails if it is taken.
[[noreturn]] void fail_here();
/// Notes that the code forks at each member of a set, so that the loop is blamed if the paths become too many.
void note_loop();

/// Gives what `make` gave at this point of an earlier path that began as this one does, and runs `make` only if there
/// was none. So a quantifier is worked out once, however often the code forks after it. `place` is an address that
/// stands for the caller. `make` must neither fork nor require.
std::shared_ptr<const void> as_on_earlier_paths(const void* place, FunctionRef<std::shared_ptr<const void>&> make);

/// The condition under which `test` returns true, over all its paths. It is an obligation that `test` does not fail.
template <class Test>
Condition truth_of(const Test& test) {
  AnyOf truth;
  require(~explore([&] {
    if (test()) truth.add(path());
  }));
  return truth.holds();
}

}  // namespace chess_spec::detail::proof
