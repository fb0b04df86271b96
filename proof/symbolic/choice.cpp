#include "chess_spec/proof/symbolic/choice.hpp"

#include <cstddef>
#include <set>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"

namespace chess_spec::detail::proof {
namespace {

/// The conditions that `statement` is the AND of, at any depth. Each of them holds if it does.
std::set<Condition> conjuncts_of(Condition statement) {
  std::set<Condition> found;
  for (std::vector<Condition> waiting{statement}; not waiting.empty();) {
    const Condition next = waiting.back();
    waiting.pop_back();
    const Graph::Gate gate = graph->gates()[next.node()];
    const bool is_new = found.insert(next).second;
    if (is_new and not next.negated() and gate.left != no) waiting.insert(waiting.end(), {gate.left, gate.right});
  }
  return found;
}

}  // namespace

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
  // Where an obligation is false the code has failed already, and what it goes on to do does not matter.
  const Condition given = path_and_obligations();
  const auto [entry, is_new] = bits_given_.try_emplace(given, bits_);
  std::vector<Condition>& bits = entry->second;
  if (is_new) {
    const std::set<Condition> known = conjuncts_of(given);
    for (Condition& bit : bits) {
      if (known.contains(bit)) {
        bit = yes;
      } else if (known.contains(~bit)) {
        bit = no;
      }
    }
  }
  return walk([&](std::size_t bit) { return decide(bits[bit]); });
}

Condition Choice::is(std::size_t index) const {
  Condition chosen = yes;
  walk([&](std::size_t bit) {
    const bool is_set = (index >> bit & 1U) != 0;
    chosen = chosen & (is_set ? bits_[bit] : ~bits_[bit]);
    return is_set;
  });
  return chosen;
}

}  // namespace chess_spec::detail::proof
