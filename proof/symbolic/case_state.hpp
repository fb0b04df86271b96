#pragma once

// All that the prover keeps while it works on one case. The model's code cannot hand it on as a parameter, so it is
// reached through the global `current_case`.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// A value spelled out as numbers, so that values with equal keys are equal. It is never a hash, since a proof may not
/// rest on luck. keys.hpp makes the keys.
using Key = std::vector<std::uint64_t>;
struct KeyHash {
  std::size_t operator()(const Key& key) const;
};

/// Something proved, which may answer a call in place of its body: see LemmaFor in calls.hpp.
struct Lemma {
  virtual ~Lemma() = default;
};

/// The values that a measure may have, each with its condition.
using Measure = std::vector<std::pair<Condition, Nat>>;

/// While one exists, `current_case` points to it, and `graph` to its formulas. There is only one at a time.
struct CaseState {
  /// `subject` is the function that a reason names if none is running.
  CaseState(Rules rules, std::string subject);
  ~CaseState();
  CaseState(const CaseState&) = delete;
  CaseState& operator=(const CaseState&) = delete;

  /// A short stand-in for a long key. It is never 0.
  std::uint64_t number_of(Key key);
  /// A stand-in for a value that equals no other. It is never 0.
  std::uint64_t new_number() { return ++last_number; }
  /// An unknown that is the same on every path that asks with this key.
  Condition unknown_for(Key key);

  Rules rules;
  std::string subject;
  std::uint64_t serial;  ///< tells this case from earlier ones, whose conditions mean nothing in its graph
  Graph formulas;
  /// Why the case was given up. The exception says so too, but a `catch (...)` in the model could hide that.
  std::optional<std::string> given_up;
  std::int64_t paths_left = 2'000'000;  ///< for all explorations together: a few seconds' work

  // The stand-ins and the unknowns that have been given out.
  std::uint64_t last_number = 0;
  std::unordered_map<Key, std::uint64_t, KeyHash> numbers;
  std::unordered_map<Key, Condition, KeyHash> unknowns;
  Nat::Unknowns nats;

  // The calls of the model.
  struct CallInProgress {
    const Definition* definition;
    int tail_calls = 0;  ///< how many it has made on the current path
  };
  std::vector<CallInProgress> running;  ///< the innermost call is last
  const void* body_frame = nullptr;     ///< where the local variables of the innermost remembered body end
  /// The Outcomes of each remembered call, and the values of once_for().
  std::unordered_map<Key, std::shared_ptr<const void>, KeyHash> calls;
  std::map<const Definition*, Measure> measures;  ///< for each function, the measure of its innermost call
  const Definition* stops_at_measure = nullptr;   ///< a function whose body is being run only as far as its measure

  // What is taken for proved, and what has been checked.
  std::map<std::string, std::unique_ptr<const Lemma>> lemmas;  ///< by the name of their function
  std::set<std::string, std::less<>> lemmas_used;              ///< those that have answered a call
  bool audits_anything = true;                                 ///< if false, no AUDIT is checked
  bool audits_patterns = true;  ///< if false, PM's postconditions are left to their own theorem
  std::set<std::pair<std::string, std::string>> audits;  ///< those that have run: "BM`move" with "FIDE::post_move"
};
inline constinit CaseState* current_case = nullptr;

}  // namespace chess_spec::detail::proof
