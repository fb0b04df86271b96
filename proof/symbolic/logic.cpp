#include "chess_spec/proof/symbolic/logic.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {

Condition Graph::both(Condition a, Condition b) {
  // The hash table is kept at most half full.
  if (2 * gates_.size() > slots_.size()) {
    slots_.assign(4 * slots_.size(), 0);
    for (std::uint32_t node = 1; node < gates_.size(); ++node) {
      if (gates_[node].left != no) slot_of(gates_[node]) = node;
    }
  }
  const Gate gate = a.code < b.code ? Gate{a, b} : Gate{b, a};
  std::uint32_t& node = slot_of(gate);
  if (node == 0) node = add(gate).node();
  return {2 * node};
}

bool Graph::is_full() const {
  constexpr std::size_t most_gates = 2'000'000;  // the solver needs about 300 bytes for each
  return gates_.size() == most_gates;
}

Condition Graph::add(Gate gate) {
  if (is_full()) give_up_on_size("the formula has over two million gates");
  gates_.push_back(gate);
  return {2 * static_cast<std::uint32_t>(gates_.size() - 1)};
}

/// The slot of the hash table that holds this gate's node, or else the free slot where it belongs.
std::uint32_t& Graph::slot_of(Gate gate) {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;  // the multiplier of Fibonacci hashing
  const std::uint64_t inputs = std::uint64_t{gate.left.code} << 32U | gate.right.code;
  for (std::uint64_t place = (inputs * golden_ratio) >> 32U;; ++place) {
    std::uint32_t& node = slots_[place & (slots_.size() - 1)];
    if (node == 0 or (gates_[node].left == gate.left and gates_[node].right == gate.right)) return node;
  }
}

/// If two conjunctions are the same but that one has x where the other has NOT x, their OR is the part that they have
/// in common. This gives that part, or nothing if they differ in any other way.
static std::optional<Condition> common_part(Condition a, Condition b) {
  if (a == ~b) return yes;
  const Graph::Gate x = graph->gates()[a.node()];
  const Graph::Gate y = graph->gates()[b.node()];
  if (a.negated() or b.negated() or x.left == no or y.left == no or a == b) return std::nullopt;
  for (const auto& [shared, own] : {std::pair{x.left, x.right}, std::pair{x.right, x.left}}) {
    if (shared != y.left and shared != y.right) continue;
    const std::optional<Condition> rest = common_part(own, shared == y.left ? y.right : y.left);
    return rest ? std::optional{shared & *rest} : std::nullopt;
  }
  return std::nullopt;
}

void AnyOf::add(Condition path) {
  if (path == no) return;
  while (latest_ != no) {
    const std::optional<Condition> common = common_part(latest_, path);
    if (not common) break;
    path = *common;
    latest_ = earlier_.empty() ? no : earlier_.back();
    if (not earlier_.empty()) earlier_.pop_back();
  }
  if (latest_ != no) earlier_.push_back(latest_);
  latest_ = path;
}

Condition AnyOf::holds() const {
  Condition some = no;
  for (const Condition path : earlier_) some = some | path;
  return some | latest_;
}

Assignment::Assignment(const std::vector<Condition>& true_unknowns) : is_true_unknown_(graph->gates().size()) {
  for (const Condition unknown : true_unknowns) is_true_unknown_[unknown.node()] = true;
}

bool Assignment::holds(Condition statement) const {
  const auto value_of = [&](Condition condition) { return values_[condition.node()] != condition.negated(); };
  for (std::size_t node = values_.size(); node <= statement.node(); ++node) {
    const auto [left, right] = graph->gates()[node];
    const bool is_set = node > 0 and node < is_true_unknown_.size() and is_true_unknown_[node];
    values_.push_back(left == no ? is_set : value_of(left) and value_of(right));
  }
  return value_of(statement);
}

}  // namespace chess_spec::detail::proof
