#pragma once

// Searches every position in scope, and every legal move there, for one that meets a goal. `find` and `prove --assert`
// are both this search.

#include <cstddef>
#include <optional>
#include <set>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/search/example.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::detail::proof {

/// With no example and no reason, there is none.
struct SearchResult {
  std::optional<Example> example = {};
  std::string reason = {};  ///< why it is undecided whether there is an example, or one that is a set-up
  std::size_t cases = 0;    ///< how many the prover has answered

  [[nodiscard]] bool has_none() const { return not example and reason.empty(); }
};

/// The searches of one run, which share the proofs of their lemmas. All must be of one variant.
class Searches {
 public:
  /// The example is the first set-up in the order of the regions, so the number of jobs does not change it.
  SearchResult search(const Goal& goal, const Effort& effort);

 private:
  /// Proves the lemmas. Gives why one is not proved, or "".
  std::string doubt_about(std::set<Function> lemmas, Variant variant, const Effort& effort);

  std::set<Function> proved_;
};

}  // namespace chess_spec::detail::proof
