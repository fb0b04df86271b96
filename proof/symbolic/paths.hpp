#pragma once

// How ordinary C++ runs on an unknown game. A `bool` stays a `bool`: a question whose answer is not known is answered
// with true, and its scope is then run again with false. Each run is a path, with the condition that leads along it.

#include <cstddef>
#include <map>
#include <memory>
#include <vector>

#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"

namespace chess_spec::detail::proof {

/// Runs `code` along each of its paths, as a scope. Gives the condition under which something in it fails.
Lit explore(Borrowed<> code);
/// The condition of the path so far, within the innermost scope.
Lit path();
Lit path_and_obligations();
/// Forks, unless the answer is known.
bool decide(Lit question);  // NOLINT(readability-redundant-declaration)
/// Of conditions of which each implies the next: the index of the first that holds, or their number. Forks by halves.
std::size_t first_that_holds(const std::vector<Lit>& conditions);
/// A contract is an obligation, and no fork: something fails if this path is taken and it is false.
void require(Lit obligation);
/// The path ends, and gives no result.
[[noreturn]] void end_path();
/// The same, and something fails if it is taken.
[[noreturn]] void fail_here();
/// The scope forks at each member of a set, which is to blame if its paths become too many.
void note_loop();

/// What `make` gave at this point of the last path that began as this one does; it is run only if there was none. So a
/// quantifier is worked out once, however often the code forks after it. `make` must neither fork nor require.
std::shared_ptr<const void> as_on_earlier_paths(const void* place, Borrowed<std::shared_ptr<const void>&> make);

/// Whether `test` says true, on all its paths together. It must not fail.
template <class Test>
Lit truth_of(const Test& test) {
  AnyOf truth;
  require(~explore([&] {
    if (test()) truth.add(path());
  }));
  return truth.holds();
}

}  // namespace chess_spec::detail::proof
