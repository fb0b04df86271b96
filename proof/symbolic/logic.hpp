#pragma once

// Conditions on a game that is not known, such as "a white rook stands on a1". They are nodes of one graph of AND and
// NOT, in which equal nodes are shared. Its leaves are the unknowns, whose values the solver looks for.

#include <cstdint>
#include <vector>

namespace chess_spec::detail::proof {

/// A node of the graph, or its negation: what a SAT solver calls a literal. `&`, `|` and `~` make further conditions.
struct Condition {
  std::uint32_t code = 0;  ///< twice the index of the node, and one more if it is negated

  [[nodiscard]] constexpr std::uint32_t node() const { return code / 2; }
  [[nodiscard]] constexpr bool negated() const { return code % 2 == 1; }
  constexpr Condition operator~() const { return {code ^ 1U}; }
  friend constexpr auto operator<=>(Condition, Condition) = default;
};
/// Node 0 is the constant false.
inline constexpr Condition no{0};
inline constexpr Condition yes{1};

class Graph {
 public:
  /// The AND of two inputs. An unknown is stored as a gate whose inputs are both `no`.
  struct Gate {
    Condition left;
    Condition right;
  };

  /// A new unknown, which may be true or false whatever the others are.
  Condition unknown() { return add({}); }
  /// The gate with these inputs. Use `&`, which first deals with the constants.
  Condition both(Condition a, Condition b);
  /// The gate of each node. A gate comes after its inputs.
  [[nodiscard]] const std::vector<Gate>& gates() const { return gates_; }
  /// Whether the next new gate gives the case up.
  [[nodiscard]] bool is_full() const;

 private:
  Condition add(Gate gate);
  std::uint32_t& slot_of(Gate gate);

  std::vector<Gate> gates_{1};
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(1024);  ///< a hash table of nodes; 0 is free
};

/// The graph of the case that is being worked on. CaseState sets it.
inline constinit Graph* graph = nullptr;

inline Condition operator&(Condition a, Condition b) {
  if (a == no or b == no or a == ~b) return no;
  if (a == yes or a == b) return b;
  if (b == yes) return a;
  return graph->both(a, b);
}
inline Condition operator|(Condition a, Condition b) { return ~(~a & ~b); }
inline Condition operator^(Condition a, Condition b) { return (a & ~b) | (~a & b); }

/// The OR of the conditions of many paths. Two that differ only in one decision are joined to one without it, so
/// a fork over thousands of moves leaves the solver only the few that matter.
class AnyOf {
 public:
  void add(Condition path);
  [[nodiscard]] Condition holds() const;

 private:
  std::vector<Condition> earlier_;  ///< the paths before the latest; empty if there is only one
  Condition latest_ = no;
};

/// Counts how many of the conditions that are added hold: none, one or several.
struct Tally {
  Condition some = no;     ///< at least one holds
  Condition several = no;  ///< at least two hold

  void add(Condition one) {
    several = several | (some & one);
    some = some | one;
  }
  [[nodiscard]] Condition one() const { return some & ~several; }
};

/// Tells the truth of any condition, once the given unknowns are true and all the others false.
class Assignment {
 public:
  explicit Assignment(const std::vector<Condition>& true_unknowns);
  bool holds(Condition statement) const;  // NOLINT(modernize-use-nodiscard)

 private:
  std::vector<bool> is_true_unknown_;
  mutable std::vector<bool> values_;  ///< filled node by node on demand, since the graph may go on growing
};

}  // namespace chess_spec::detail::proof
