#pragma once

#include <variant>
#include <vector>

#include "chess_spec/properties/detail/calls.hpp"
#include "chess_spec/properties/detail/collections.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/properties.hpp"

namespace chess_spec::properties::detail {

/// Fails by RC_ASSERT. Its parameter says what it is run on: each Stop, Trial or Ply of a game; the whole Walk, if that
/// has a move; its Wreck, if any; or a generated value.
using Assertion = std::variant<void (*)(const Stop&), void (*)(const Trial&), void (*)(const Ply&),
                               void (*)(const Walk&), void (*)(const Wreck&), void (*)(Rules, const ValidCall&),
                               void (*)(Rules, const SpoiltCall&), void (*)(Rules, const Operands&)>;

struct Definition {
  Property property;
  std::vector<Assertion> assertions;

  [[nodiscard]] bool is_about_games() const { return assertions.front().index() < 5; }
};

/// In properties.cpp.
const std::vector<Definition>& definitions();
/// Throws InputError if no property has the name.
const Definition& definition_of(std::string_view name);

std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk);

/// One generated case of a property that is not about games.
class DrawnCase {
 public:
  DrawnCase(const Definition& definition, std::uint64_t seed, std::uint64_t number, std::uint64_t part);

  /// Throws what RC_PRE does, if the case is discarded.
  [[nodiscard]] std::optional<Counterexample> test(Rules rules) const { return tests_.value()(rules); }
  /// A case that still fails, and none of whose shrinks does.
  [[nodiscard]] DrawnCase shrunk(Rules rules) const;
  /// A discarded case does not.
  [[nodiscard]] bool fails(Rules rules) const;

 private:
  using Test = std::function<std::optional<Counterexample>(Rules)>;
  explicit DrawnCase(Test test) : tests_{rc::shrinkable::just(std::move(test))} {}

  rc::Shrinkable<Test> tests_;
};

/// With `clause` and `happened` filled in from the violation.
Counterexample broken_by(const contracts::Violation& violation, std::optional<RandomGame> game);

}  // namespace chess_spec::properties::detail
