#include "chess_spec/proof/symbolic/paths.hpp"

#include <gsl/util>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <exception>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {
namespace {

struct PathEnds {};

struct Decision {
  Lit taken;
  Lit path;  ///< with it
  bool is_first_try;
};

struct Kept {
  std::size_t decisions;  ///< before it
  const void* place;
  std::shared_ptr<const void> value;
};

struct Scope {
  std::vector<Decision> trail;
  std::size_t replayed = 0;
  std::vector<Lit> obligations;  ///< of this path
  std::vector<Kept> kept;
  std::size_t reused = 0;
  AnyOf fails;
  bool loops = false;

  [[nodiscard]] Lit path_after(std::size_t decisions) const { return decisions == 0 ? yes : trail[decisions - 1].path; }

  /// Turns the last decision that has not been tried both ways.
  bool take_next_path() {
    while (not trail.empty() and not trail.back().is_first_try) trail.pop_back();
    if (trail.empty()) return false;
    while (not kept.empty() and kept.back().decisions >= trail.size()) kept.pop_back();
    const Lit other = ~trail.back().taken;
    trail.back() = {other, path_after(trail.size() - 1) & other, false};
    return true;
  }
};

std::deque<Scope> scopes;  // kept for their buffers; those beyond `depth` are not in use
std::size_t depth = 0;
Scope* scope = nullptr;

[[noreturn]] void give_up_on_impurity() { give_up("the code does not do the same each time"); }

void run_path(Borrowed<> code) {
  scope->replayed = 0;
  scope->reused = 0;
  scope->obligations.clear();
  try {
    code();
  } catch (const PathEnds&) {
    // Any failure has been noted.
  } catch (const contracts::Violation&) {
    scope->fails.add(path());  // one of VDM's run-time errors
  } catch (const std::exception& error) { give_up(std::string{"the code throws "} + error.what()); }
  if (scope->replayed != scope->trail.size()) give_up_on_impurity();
}

}  // namespace

Lit explore(Borrowed<> code) {
  if (depth == scopes.size()) scopes.emplace_back();
  const auto leave = gsl::finally([outer = std::exchange(scope, &scopes[depth++])] {
    --depth;
    scope = outer;
  });
  scope->trail.clear();
  scope->kept.clear();
  scope->fails = {};
  scope->loops = false;
  int paths = 0;
  do {
    if (++paths > 20'000 and scope->loops)
      give_up("a loop over a set has too many paths. The prover can follow exists, forall, filter and image");
    if (paths > 200'000) give_up("the code has too many paths");
    if (--work->paths_left < 0) give_up_on_size("the calls together have millions of paths");
    run_path(code);
  } while (scope->take_next_path());
  return scope->fails.holds();
}

Lit path() { return scope->path_after(scope->replayed); }

Lit path_and_obligations() {
  Lit given = path();
  for (const Lit obligation : scope->obligations) given = given & obligation;
  return given;
}

bool decide(Lit question) {
  if (question.node() == 0) return question == yes;
  std::vector<Decision>& trail = scope->trail;
  // The trail has each question once, so this one was not asked earlier if it comes next.
  if (scope->replayed == trail.size() or trail[scope->replayed].taken.node() != question.node()) {
    for (std::size_t i = 0; i < scope->replayed; ++i) {
      if (trail[i].taken.node() == question.node()) return trail[i].taken == question;
    }
    if (scope->replayed != trail.size()) give_up_on_impurity();
    trail.push_back({question, path() & question, true});
  }
  return trail[scope->replayed++].taken == question;
}

std::size_t first_that_holds(const std::vector<Lit>& conditions) {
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

void require(Lit obligation) {
  if (obligation == no) fail_here();
  if (obligation == yes) return;
  // An earlier path has come this way, if there are decisions left to replay.
  if (scope->replayed == scope->trail.size()) scope->fails.add(path() & ~obligation);
  scope->obligations.push_back(obligation);
}

void end_path() { throw PathEnds{}; }

void fail_here() {
  scope->fails.add(path());
  end_path();
}

std::shared_ptr<const void> as_on_earlier_paths(const void* place, Borrowed<std::shared_ptr<const void>&> make) {
  if (scope->reused == scope->kept.size()) {
    std::shared_ptr<const void> value;
    make(value);
    scope->kept.push_back({scope->replayed, place, value});
  }
  const Kept& kept = scope->kept[scope->reused++];
  if (kept.place != place or kept.decisions != scope->replayed) give_up_on_impurity();
  return kept.value;
}

void note_loop() { scope->loops = true; }

}  // namespace chess_spec::detail::proof
