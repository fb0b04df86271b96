#pragma once

// Statements about a game that is not known: one graph of AND and NOT, in which equal nodes are shared.

#include <cstdint>
#include <vector>

namespace chess_spec::detail::proof {

/// A node of the graph, or its negation.
struct Lit {
  std::uint32_t code = 0;

  [[nodiscard]] constexpr std::uint32_t node() const { return code / 2; }
  [[nodiscard]] constexpr bool negated() const { return code % 2 == 1; }
  constexpr Lit operator~() const { return {code ^ 1U}; }
  friend constexpr auto operator<=>(Lit, Lit) = default;
};
inline constexpr Lit no{0};
inline constexpr Lit yes{1};

class Graph {
 public:
  /// Both of an unknown's are `no`.
  struct Gate {
    Lit left;
    Lit right;
  };

  Lit unknown() { return add({}); }
  Lit both(Lit a, Lit b);
  /// A gate comes after its inputs.
  [[nodiscard]] const std::vector<Gate>& gates() const { return gates_; }

 private:
  Lit add(Gate gate);
  std::uint32_t& slot_of(Gate gate);

  std::vector<Gate> gates_{1};
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(1024);  ///< a hash table of nodes; 0 is free
};

/// Of the case that is being worked on.
inline constinit Graph* graph = nullptr;

inline Lit operator&(Lit a, Lit b) {
  if (a == no or b == no or a == ~b) return no;
  return a == yes or a == b ? b : b == yes ? a : graph->both(a, b);
}
inline Lit operator|(Lit a, Lit b) { return ~(~a & ~b); }

/// The OR of the conditions of many paths. Two that differ only in one decision are joined to one without it, so
/// a fork over thousands of moves leaves the solver only the few that matter.
class AnyOf {
 public:
  void add(Lit path);
  [[nodiscard]] Lit holds() const;

 private:
  std::vector<Lit> earlier_;  ///< empty in the common case, of one path
  Lit latest_ = no;
};

/// Counts up to two.
struct Tally {
  Lit some = no;
  Lit several = no;

  void add(Lit one) {
    several = several | (some & one);
    some = some | one;
  }
  [[nodiscard]] Lit one() const { return some & ~several; }
};

/// The truth of every statement, once these unknowns are true and all the others false.
class Assignment {
 public:
  explicit Assignment(const std::vector<Lit>& true_unknowns);
  bool holds(Lit statement) const;  // NOLINT(modernize-use-nodiscard)

 private:
  std::vector<bool> is_true_unknown_;
  mutable std::vector<bool> values_;  ///< of the first nodes: the graph may go on growing
};

}  // namespace chess_spec::detail::proof
