// Runs one property on one case, and finds the cause of a failure.

#include "chess_spec/properties/detail/property.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties {
namespace detail {
namespace {

using rc::detail::CaseResult;

template <class Run>
std::optional<Counterexample> failure_of(Run run, std::uint64_t* tried) {
  if (tried != nullptr) ++*tried;
  try {
    run();
  } catch (const CaseResult& result) {
    if (result.type == CaseResult::Type::Discard and tried != nullptr) --*tried;
    if (result.type != CaseResult::Type::Failure) return nil;
    const std::string& text = result.description;
    return Counterexample{nil, support::replaced(support::replaced(text, "\n\n", " "), "\n", " "),
                          "the assertion holds", text};
  } catch (const contracts::Violation& violation) { return broken_by(violation, nil); }
  return nil;
}

template <class Subject>
std::optional<Counterexample> test_on(const Definition& definition, const Subject& subject,
                                      std::uint64_t* tried = nullptr) {
  for (const Assertion& assertion : definition.assertions) {
    const auto* holds = std::get_if<void (*)(const Subject&)>(&assertion);
    if (holds == nullptr) continue;
    if (auto failure = failure_of([&] { (*holds)(subject); }, tried)) return failure;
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

/// A move that should not have been possible ends the game that shows it, if that move alone breaks the property.
std::optional<Move> wrongly_possible(const Definition& definition, Stop stop) {
  const Set<Move> extra = stop.possible - stop.legal;
  stop.possible = stop.legal;
  if (extra.empty() or test_on(definition, stop)) return nil;
  for (const Move& mov : extra) {
    stop.possible = stop.legal | Set{mov};
    if (test_on(definition, stop)) return mov;
  }
  return nil;
}

bool break_one_contract(const PropertyResult& a, const PropertyResult& b) {
  const auto& [one, other] = std::tie(a.counterexample->violation, b.counterexample->violation);
  return one and other and one->name() == other->name() and one->location() == other->location();
}

Why ruling_on(const Game& game, const Move& mov, const std::string& subject) {
  return {subject + ' ' + traces::detail::by_the_laws(game, mov), game, traces::rule_on(game, mov).squares};
}

/// BM does not know whose turn it is, so the waiting side's moves count too.
std::optional<Why> disputed_move(Rules rules, const Game& game) {
  for (const Color side : {game.turn, FIDE::opponent(game.turn)}) {
    for (const Piece piece : filter(game.board.board_state, color_is(side))) {
      const Set<Move> possible = BM{rules}.possible_moves(game.board, piece);
      const Set<Move> legal = FIDE::legal_moves(game.board, piece);
      for (const Move& mov : (possible - legal) | (legal - possible)) {
        const std::string subject = legal.contains(mov) ? "the model refuses " : "the model allows ";
        Why why = ruling_on({game.board, side}, mov, subject + show_short(mov) + ", which");
        return Why{why.sentence, game, why.squares};
      }
    }
  }
  return nil;
}

}  // namespace

Counterexample broken_by(const contracts::Violation& violation, std::optional<RandomGame> game) {
  const std::string text = traces::one_line(violation);
  return {std::move(game), text, "", text, violation};
}

const Definition& definition_of(std::string_view name) {
  for (const Definition& definition : definitions()) {
    if (definition.property.name == name) return definition;
  }
  const std::vector<std::string> names = support::names_of(all_properties());
  throw traces::InputError{"there is no property " + support::excerpt(name) + " in check --list" +
                           support::suggestion(name, names)};
}

std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk, std::uint64_t* tried) {
  const bool audited = definition.property.name == "contracts-hold";
  const contracts::Checking checking{audited ? contracts::level() : traces::detail::unaudited_level()};
  const std::vector<Move>& moves = walk.game().moves;
  for (std::size_t i = 0; i < walk.stops().size(); ++i) {
    const Stop& stop = walk.stops()[i];
    if (const auto failure = test_on(definition, stop, tried))
      return placed(*failure, walk, i, wrongly_possible(definition, stop));
    for (const Move& mov : stop.thorough ? stop.possible : Set{moves[i]}) {
      if (const auto failure = test_on(definition, Trial{stop, mov}, tried)) return placed(*failure, walk, i, mov);
    }
    if (i == moves.size()) break;
    if (const auto failure = test_on(definition, walk.ply(i), tried)) return placed(*failure, walk, i, moves[i]);
  }
  if (const auto failure = moves.empty() ? nil : test_on(definition, walk, tried))
    return placed(*failure, walk, moves.size(), nil);
  if (walk.wreck() and test_on(definition, *walk.wreck(), tried))
    return placed(broken_by(walk.wreck_retried(), nil), walk, moves.size(), walk.wreck()->move);
  return nil;
}

std::optional<Counterexample> test_case(const Case& drawn, Rules rules, std::uint64_t* tried) {
  auto failure = failure_of([&] { drawn.holds(rules); }, tried);
  if (failure) failure->value = drawn.value;
  return failure;
}

Finding& file_under_cause(std::vector<Finding>& findings, const Finding& found) {
  // Without a defect, only the same contract shows that two failures have one cause.
  const auto place = std::find_if(findings.begin(), findings.end(), [&](const Finding& known) {
    return known.defect > found.defect or
           (known.defect == found.defect and (found.defect or break_one_contract(known.shortest, found.shortest)));
  });
  if (place == findings.end() or place->defect != found.defect) return *findings.insert(place, found);
  if (not in_elems(found.failing.front(), place->failing)) place->failing.push_back(found.failing.front());
  return *place;
}

std::optional<Why> why_of(const Finding& finding) {
  const contracts::Checking unchecked{contracts::Level::off()};
  const RandomGame& game = finding.shortest.counterexample.value().game.value();
  std::optional<Why> why;
  try {
    const auto spelled = spelled_moves(finding.rules, game);
    Game position = first_position(game);
    const auto ending = FIDE::ending_of(position);
    why = {ending ? "the game has ended: " + traces::name_of(*ending) : "no move is needed to show it", position};
    for (std::size_t i = 0; i < game.moves.size(); ++i) {
      why = ruling_on(position, game.moves[i], traces::numbered(position, spelled[i]));
      if (not FIDE::legal_moves(position).contains(game.moves[i])) return why;
      position = FIDE::game_after(position, game.moves[i]);
    }
    for (const Claim claim : FIDE::claims_in(position))
      why->sentence += "; a draw can be claimed: " + traces::name_of(claim);
    // With its own defect alone, so that no other is taken for the reason.
    if (auto disputed =
            disputed_move(finding.defect ? Rules::fide().without(*finding.defect) : Rules::fide(), position))
      return disputed;
  } catch (const contracts::Violation&) {
    // What has been found so far must do.
  }
  return why;
}

}  // namespace detail

const std::vector<Property>& all_properties() {
  static const auto all = seq_image(detail::definitions(), &detail::Definition::property);
  return all;
}

std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game) {
  return detail::test_walk(detail::definition_of(name), detail::Walk{rules, game});
}

std::function<void()> testable(std::string_view name, Rules rules) {
  const detail::Definition& definition = detail::definition_of(name);
  if (not definition.is_about_games()) return [&definition, rules] { (*definition.cases()).holds(rules); };
  return [&definition, rules] {
    if (const auto failure = detail::test_walk(definition, {rules, *legal_game(rules)})) RC_FAIL(failure->happened);
  };
}

}  // namespace chess_spec::properties
