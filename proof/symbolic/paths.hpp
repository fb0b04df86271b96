#pragma once

// How ordinary C++ runs on an unknown game. A `bool` stays a `bool`: a question whose answer is not known is answered
// with true, and its scope is then run again with false. Each run is a path, with the condition that leads along it.

#include <cstddef>
#include <map>
#include <memory>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/work.hpp"

namespace chess_spec::detail::proof {

/// Borrows a closure. std::function would double the time that the model takes to compile.
template <class... Parameters>
class Borrowed {
 public:
  template <class Closure>
  Borrowed(const Closure& closure)
      : closure_{&closure}, call_{[](const void* held, Parameters... values) {
          (*static_cast<const Closure*>(held))(values...);
        }} {}
  void operator()(Parameters... values) const { call_(closure_, values...); }

 private:
  const void* closure_;
  void (*call_)(const void*, Parameters...);
};

/// Runs `code` along each of its paths, as a scope. Gives the condition under which something in it fails.
Lit explore(Borrowed<> code);
/// The condition of the path so far, within the innermost scope.
Lit path();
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

/// A quantifier's lambda is run for members that may be absent, and several times, so it must not assign to what it
/// captures. Runs `step` for each index below `count`, and gives up if that changes a variable of the body around it.
void for_each_without_side_effects(std::size_t count, Borrowed<std::size_t> step);

/// One of `count` alternatives, by the unknown bits of its index. So they exclude each other with no word to the
/// solver, and a fork among thousands takes a dozen decisions.
class Choice {
 public:
  explicit Choice(std::size_t count);

  /// Forks, but not to those that the path and its obligations plainly rule out.
  std::size_t index();
  [[nodiscard]] Lit is(std::size_t index) const;

 private:
  /// A bit that would lead beyond the last alternative is not asked.
  std::size_t walk(const auto& is_set) const;

  std::size_t count_;
  std::vector<Lit> bits_;                       ///< the lowest first
  std::map<Lit, std::vector<Lit>> bits_given_;  ///< the same, with `yes` and `no` for those that a statement settles
};

}  // namespace chess_spec::detail::proof
