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
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/work.hpp"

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

/// The words from `lowest` up to the end of the innermost remembered body's variables. The stack grows downwards.
struct StackPart {
  explicit StackPart(const void* lowest)
      : first{static_cast<const volatile std::uint64_t*>(lowest)},
        last{static_cast<const volatile std::uint64_t*>(work->body_frame)} {}

  [[nodiscard, gnu::no_sanitize_address]] std::vector<std::uint64_t> copy() const {
    std::vector<std::uint64_t> words(first < last ? static_cast<std::size_t>(last - first) : 0);
    for (std::size_t i = 0; i < words.size(); ++i) words[i] = first[i];
    return words;
  }
  [[nodiscard, gnu::no_sanitize_address]] bool equals(const std::vector<std::uint64_t>& words) const {
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < words.size(); ++i) difference |= first[i] ^ words[i];
    return difference == 0;
  }

  const volatile std::uint64_t* first;
  const volatile std::uint64_t* last;
};

/// All that must hold if `statement` does, by AND alone.
std::set<Lit> conjuncts_of(Lit statement) {
  std::set<Lit> found;
  for (std::vector<Lit> waiting{statement}; not waiting.empty();) {
    const Lit next = waiting.back();
    waiting.pop_back();
    const Graph::Gate gate = graph->gates()[next.node()];
    if (found.insert(next).second and not next.negated() and gate.left != no)
      waiting.insert(waiting.end(), {gate.left, gate.right});
  }
  return found;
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

[[gnu::noinline]] void for_each_without_side_effects(std::size_t count, Borrowed<std::size_t> step) {
  const StackPart variables{__builtin_dwarf_cfa()};
  const std::vector<std::uint64_t> before = variables.copy();
  for (std::size_t index = 0; index < count; ++index) {
    step(index);
    if (not variables.equals(before)) give_up("the lambda of a quantifier assigns to a variable outside it");
  }
}

Choice::Choice(std::size_t count) : count_{count} {
  while (std::size_t{1} << bits_.size() < count) bits_.push_back(graph->unknown());
}

std::size_t Choice::walk(const auto& is_set) const {
  std::size_t index = 0;
  for (std::size_t bit = bits_.size(); bit-- > 0;) {
    const std::size_t with_it = index | std::size_t{1} << bit;
    if (with_it < count_ and is_set(bit)) index = with_it;
  }
  return index;
}

std::size_t Choice::index() {
  // Where an obligation is false the scope has failed, and what it goes on to do does not matter.
  Lit given = path();
  for (const Lit obligation : scope->obligations) given = given & obligation;
  const auto [entry, is_new] = bits_given_.try_emplace(given, bits_);
  std::vector<Lit>& bits = entry->second;
  if (is_new) {
    const std::set<Lit> known = conjuncts_of(given);
    for (Lit& bit : bits) bit = known.contains(bit) ? yes : known.contains(~bit) ? no : bit;
  }
  return walk([&](std::size_t bit) { return decide(bits[bit]); });
}

Lit Choice::is(std::size_t index) const {
  Lit chosen = yes;
  walk([&](std::size_t bit) {
    const bool is_set = (index >> bit & 1U) != 0;
    chosen = chosen & (is_set ? bits_[bit] : ~bits_[bit]);
    return is_set;
  });
  return chosen;
}

}  // namespace chess_spec::detail::proof
