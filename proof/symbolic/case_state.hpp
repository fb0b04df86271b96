#pragma once

// The state of the case that is being worked on, and the ways to give it up.

#include <cstddef>
#include <cstdint>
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

/// Values with equal keys are equal. Never a hash, since a proof may not rest on luck.
using Key = std::vector<std::uint64_t>;
struct KeyHash {
  std::size_t operator()(const Key& key) const;
};

/// What may answer a call in place of its body: see calls.hpp.
struct Lemma {
  virtual ~Lemma() = default;
};

/// The values that a measure may have, each with its condition.
using Measure = std::vector<std::pair<Lit, Nat>>;

struct Work {
  /// `subject` is the function to name if none is running.
  Work(Rules rules, std::string subject);
  ~Work();
  Work(const Work&) = delete;
  Work& operator=(const Work&) = delete;

  /// A short stand-in for a long key, or for a value that equals no other. Neither gives 0.
  std::uint64_t number_of(Key key);
  std::uint64_t new_number() { return ++last_number; }
  /// An unknown that is the same on every path that asks with this key.
  Lit unknown_for(Key key);

  Rules rules;
  std::string subject;
  std::uint64_t serial;
  Graph formulas;
  std::optional<std::string> given_up;  ///< kept here too, since a `catch (...)` in the model could hide the exception
  std::int64_t paths_left = 2'000'000;  ///< in all scopes together: a few seconds' work

  std::uint64_t last_number = 0;
  std::unordered_map<Key, std::uint64_t, KeyHash> numbers;
  std::unordered_map<Key, Lit, KeyHash> unknowns;
  Nat::Unknowns nats;

  struct Running {
    const Definition* definition;
    int tail_calls = 0;
  };
  std::vector<Running> running;
  const void* body_frame = nullptr;  ///< where the local variables of the innermost remembered body end
  std::unordered_map<Key, std::shared_ptr<const void>, KeyHash> calls;
  std::map<const Definition*, Measure> measures;  ///< of the innermost call of each function
  const Definition* stops_at_measure = nullptr;

  std::map<std::string, std::unique_ptr<const Lemma>> lemmas;  ///< by the name of their function
  bool audits_patterns = true;                           ///< or else PM's postconditions are left to their own theorem
  std::set<std::pair<std::string, std::string>> audits;  ///< that have run: "BM`move" with "FIDE::post_move"
};
inline constinit Work* work = nullptr;

}  // namespace chess_spec::detail::proof
