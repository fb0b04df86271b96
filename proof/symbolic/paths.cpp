#include "chess_spec/proof/symbolic/paths.hpp"

#include <gsl/util>

#include <cstddef>
#include <deque>
#include <exception>
#include <memory>
#include <string>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Thrown to leave the code when its path ends.
struct PathEnds {};

/// A question that was asked on the current path.
struct Decision {
  Condition taken;    ///< the question if the answer was true, and otherwise its negation
  Condition path;     ///< the condition of the path up to and with this decision
  bool is_first_try;  ///< the other answer is still to be tried
};

/// A value of as_on_earlier_paths().
struct KeptValue {
  std::size_t decisions;  ///< how many were made before it
  const void* place;
  std::shared_ptr<const void> value;
};

/// The state of one call of explore(). Each path replays the decisions of the trail, and then adds its own.
struct Exploration {
  std::vector<Decision> trail;
  std::size_t replayed = 0;            ///< how far along the trail the current path has come
  std::vector<Condition> obligations;  ///< those of the current path
  std::vector<KeptValue> kept;
  std::size_t reused = 0;  ///< how many of the kept values the current path has taken
  AnyOf fails;
  bool loops = false;  ///< see note_loop()

  [[nodiscard]] Condition path_after(std::size_t decisions) const {
    return decisions == 0 ? yes : trail[decisions - 1].path;
  }

  /// Reverses the last decision that has not been tried both ways. Gives false if there is none.
  bool take_next_path() {
    while (not trail.empty() and not trail.back().is_first_try) trail.pop_back();
    if (trail.empty()) return false;
    while (not kept.empty() and kept.back().decisions >= trail.size()) kept.pop_back();
    const Condition other = ~trail.back().taken;
    trail.back() = {.taken = other, .path = path_after(trail.size() - 1) & other, .is_first_try = false};
    return true;
  }
};

/// The first `depth` of these are in progress. The others are kept so that their buffers can be used again.
std::deque<Exploration> explorations;
std::size_t depth = 0;
Exploration* innermost = nullptr;

[[noreturn]] void give_up_on_impurity() { give_up("the code does not do the same each time"); }

void run_path(FunctionRef<> code) {
  innermost->replayed = 0;
  innermost->reused = 0;
  innermost->obligations.clear();
  try {
    code();
  } catch (const PathEnds&) {
    // Any failure has been noted.
  } catch (const contracts::Violation&) {
    innermost->fails.add(path());  // one of VDM's run-time errors
  } catch (const std::exception& error) { give_up(std::string{"the code throws "} + error.what()); }
  if (innermost->replayed != innermost->trail.size()) give_up_on_impurity();
}

}  // namespace

Condition explore(FunctionRef<> code) {
  if (depth == explorations.size()) explorations.emplace_back();
  Exploration* const outer = innermost;
  innermost = &explorations[depth];
  ++depth;
  const auto leave = gsl::finally([outer] {
    --depth;
    innermost = outer;
  });
  innermost->trail.clear();
  innermost->kept.clear();
  innermost->fails = {};
  innermost->loops = false;
  constexpr int most_paths_of_a_loop = 20'000;
  constexpr int most_paths = 200'000;
  int paths = 0;
  do {
    ++paths;
    if (paths > most_paths_of_a_loop and innermost->loops)
      give_up("a loop over a set has too many paths. The prover can follow exists, forall, filter and image");
    if (paths > most_paths) give_up("the code has too many paths");
    --current_case->paths_left;
    if (current_case->paths_left < 0) give_up_on_size("the calls together have millions of paths");
    run_path(code);
  } while (innermost->take_next_path());
  return innermost->fails.holds();
}

Condition path() { return innermost->path_after(innermost->replayed); }

Condition path_and_obligations() {
  Condition given = path();
  for (const Condition obligation : innermost->obligations) given = given & obligation;
  return given;
}

bool decide(Condition question) {
  if (question.node() == 0) return question == yes;
  std::vector<Decision>& trail = innermost->trail;
  // The trail has each question once. So if this question comes next on it, the path cannot have asked it before.
  if (innermost->replayed == trail.size() or trail[innermost->replayed].taken.node() != question.node()) {
    for (std::size_t i = 0; i < innermost->replayed; ++i) {
      if (trail[i].taken.node() == question.node()) return trail[i].taken == question;
    }
    if (innermost->replayed != trail.size()) give_up_on_impurity();
    trail.push_back({.taken = question, .path = path() & question, .is_first_try = true});
  }
  return trail[innermost->replayed++].taken == question;
}

std::size_t first_that_holds(const std::vector<Condition>& conditions) {
  std::size_t low = 0;
  for (std::size_t high = conditions.size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    if (decide(conditions[middle]))
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}

void require(Condition obligation) {
  if (obligation == no) fail_here();
  if (obligation == yes) return;
  // If there are decisions left to replay, an earlier path has come this way and has noted the failure.
  if (innermost->replayed == innermost->trail.size()) innermost->fails.add(path() & ~obligation);
  innermost->obligations.push_back(obligation);
}

void end_path() { throw PathEnds{}; }

void fail_here() {
  innermost->fails.add(path());
  end_path();
}

std::shared_ptr<const void> as_on_earlier_paths(const void* place, FunctionRef<std::shared_ptr<const void>&> make) {
  if (innermost->reused == innermost->kept.size()) {
    std::shared_ptr<const void> value;
    make(value);
    innermost->kept.push_back({innermost->replayed, place, value});
  }
  const KeptValue& kept = innermost->kept[innermost->reused++];
  if (kept.place != place or kept.decisions != innermost->replayed) give_up_on_impurity();
  return kept.value;
}

void note_loop() { innermost->loops = true; }

}  // namespace chess_spec::detail::proof
