// Runs one property on one case, and words what RC_ASSERT throws.

#include "chess_spec/properties/detail/property.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties {
namespace detail {
namespace {

using rc::detail::CaseResult;

/// Of a set in short form; nothing for any other value.
std::vector<std::string> elements_of(const std::string& set) {
  std::vector<std::string> elements;
  if (not set.starts_with('{')) return elements;
  try {
    for (const auto& part : chess_spec::detail::parse_term(set).parts) elements.push_back(short_text(part));
  } catch (const std::invalid_argument&) { elements.clear(); }
  return elements;
}

std::string only_in(const std::string& set, const std::string& other) {
  const auto others = elements_of(other);
  return support::listed(seq_filter(elements_of(set), [&](const std::string& e) { return not in_elems(e, others); }));
}

/// RapidCheck's text is "FILE:LINE:\nRC_ASSERT(subject == ...)\n\nExpands to:\ngiven == right".
Counterexample worded(const std::string& text) {
  constexpr std::string_view expands = "\n\nExpands to:\n";
  const std::size_t source = text.find('(') + 1;
  const std::size_t values = text.find(expands);
  const std::size_t sign = text.find(" == ", values);
  if (sign == std::string::npos)
    return {nil, support::replaced(text, "\n", " "), "the assertion holds", support::replaced(text, "\n", " ")};
  const std::string subject = text.substr(source, text.find(" == ") - source);
  const std::string given = text.substr(values + expands.size(), sign - values - expands.size());
  const std::string right = text.substr(sign + 4);
  Counterexample found{nil, "", subject + " = " + right, subject + " = " + given};
  const std::string things = support::replaced(subject, "_", " ");
  if (const std::string extra = only_in(given, right); not extra.empty()) {
    found.expected = right == "{}" ? "no " + things : fmt::format("{} without {}", things, extra);
    found.happened = fmt::format("the {} include {}", things, extra);
  } else if (const std::string missing = only_in(right, given); not missing.empty()) {
    found.expected = fmt::format("{} that include {}", things, missing);
    found.happened = fmt::format("the {} lack {}", things, missing);
  }
  found.clause = fmt::format("expected {}, but {}", found.expected, found.happened);
  return found;
}

/// A discarded case is thrown on.
template <class Run>
std::optional<Counterexample> failure_of(Run run) {
  try {
    run();
  } catch (const CaseResult& result) {
    if (result.type != CaseResult::Type::Failure) throw;
    return worded(result.description);
  } catch (const contracts::Violation& violation) { return broken_by(violation, nil); }
  return nil;
}

template <class Subject>
std::optional<Counterexample> test_on(const Definition& definition, const Subject& subject) {
  for (const Assertion& assertion : definition.assertions) {
    const auto* holds = std::get_if<void (*)(const Subject&)>(&assertion);
    if (holds == nullptr) continue;
    if (auto failure = failure_of([&] { (*holds)(subject); })) return failure;
  }
  return nil;
}

/// The failure, in the walk's first `plies` and then `move`.
Counterexample placed(Counterexample failure, const Walk& walk, std::size_t plies, const std::optional<Move>& move) {
  const auto first = walk.game().moves.begin();
  failure.game = RandomGame{walk.game().start, {first, first + static_cast<std::ptrdiff_t>(plies)}};
  if (move) failure.game->moves.push_back(*move);
  return failure;
}

/// A move that should not have been possible ends the game that shows it.
std::optional<Move> wrongly_possible(const Stop& stop, const Counterexample& failure) {
  for (const Move& mov : stop.possible - stop.legal) {
    if (failure.happened.find(show_short(mov)) != std::string::npos) return mov;
  }
  return nil;
}

template <class Value>
rc::Gen<Value> generator_of() {
  if constexpr (std::same_as<Value, ValidCall>) {
    return valid_call();
  } else if constexpr (std::same_as<Value, SpoiltCall>) {
    return spoilt_call();
  } else {
    return any_operands();
  }
}

/// Calls `use` with the assertion of a property that is not about games, and with the generator of its cases.
template <class Use>
auto with_generator(const Definition& definition, Use use) {
  const auto given = [&]<class Value>(void (*holds)(Rules, const Value&)) { return use(holds, generator_of<Value>()); };
  const Assertion& assertion = definition.assertions.front();
  if (const auto* holds = std::get_if<void (*)(Rules, const ValidCall&)>(&assertion)) return given(*holds);
  if (const auto* holds = std::get_if<void (*)(Rules, const SpoiltCall&)>(&assertion)) return given(*holds);
  return given(std::get<void (*)(Rules, const Operands&)>(assertion));
}

}  // namespace

Counterexample broken_by(const contracts::Violation& violation, std::optional<RandomGame> game) {
  const std::string text = traces::one_line(violation);
  return {std::move(game), text, "", text, violation};
}

const Definition& definition_of(std::string_view name) {
  std::vector<std::string> names;
  for (const Definition& definition : definitions()) {
    if (definition.property.name == name) return definition;
    names.emplace_back(definition.property.name);
  }
  throw traces::InputError{"there is no property " + support::excerpt(name) + " in check --list" +
                           support::suggestion(name, names)};
}

std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk) {
  const bool audited = definition.property.name == "contracts-hold";
  const contracts::Checking checking{audited ? contracts::level() : unaudited(contracts::level())};
  const std::vector<Move>& moves = walk.game().moves;
  for (std::size_t i = 0; i < walk.stops().size(); ++i) {
    const Stop& stop = walk.stops()[i];
    if (const auto failure = test_on(definition, stop))
      return placed(*failure, walk, i, wrongly_possible(stop, *failure));
    for (const Move& mov : stop.thorough ? stop.possible : Set{moves[i]}) {
      if (const auto failure = test_on(definition, Trial{stop, mov})) return placed(*failure, walk, i, mov);
    }
    if (i == moves.size()) break;
    if (const auto failure = test_on(definition, walk.ply(i))) return placed(*failure, walk, i, moves[i]);
  }
  if (const auto failure = moves.empty() ? nil : test_on(definition, walk))
    return placed(*failure, walk, moves.size(), nil);
  if (walk.wreck() and test_on(definition, *walk.wreck()))
    return placed(broken_by(walk.wreck_retried(), nil), walk, moves.size(), walk.wreck()->move);
  return nil;
}

DrawnCase::DrawnCase(const Definition& definition, std::uint64_t seed, std::uint64_t number, std::uint64_t part)
    : tests_{with_generator(definition, [&](auto holds, const auto& gen) {
        return rc::shrinkable::map(numbered_case(gen, seed, number, part), [holds](const auto& value) -> Test {
          return [holds, value](Rules rules) {
            auto failure = failure_of([&] { holds(rules, value); });
            if (failure) failure->value = rc::toString(value);
            return failure;
          };
        });
      })} {}

bool DrawnCase::fails(Rules rules) const {
  try {
    return test(rules).has_value();
  } catch (const CaseResult&) { return false; }
}

DrawnCase DrawnCase::shrunk(Rules rules) const {
  return DrawnCase{
      rc::shrinkable::findLocalMin(tests_, [&](const Test& smaller) { return DrawnCase{smaller}.fails(rules); }).first};
}

}  // namespace detail

const std::vector<Property>& all_properties() {
  static const auto all = [] {
    std::vector<Property> list;
    for (const detail::Definition& definition : detail::definitions()) list.push_back(definition.property);
    return list;
  }();
  return all;
}

std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game) {
  return detail::test_walk(detail::definition_of(name), detail::Walk{rules, game});
}

std::function<void()> testable(std::string_view name, Rules rules) {
  const detail::Definition& definition = detail::definition_of(name);
  if (not definition.is_about_games()) {
    return detail::with_generator(definition, [rules](auto holds, const auto& gen) -> std::function<void()> {
      return [=] { holds(rules, *gen); };
    });
  }
  return [&definition, rules] {
    if (const auto failure = detail::test_walk(definition, {rules, *legal_game(rules)})) RC_FAIL(failure->clause);
  };
}

}  // namespace chess_spec::properties
