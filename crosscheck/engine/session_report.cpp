#include "chess_spec/crosscheck/engine/session_report.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "chess_spec/crosscheck/engine/comparison.hpp"
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/session.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

std::string command_to_test_again(const Difference& found, Rules rules, const EngineArguments& arguments) {
  const auto positions = properties::positions_of(rules, found.game);
  const std::string moves = properties::movetext_of(rules, found.game);
  const bool with_moves = found.needs_moves and not moves.empty();
  std::string command =
      fmt::format("chess-spec crosscheck engine {} --fen '{}'", support::shell_word(arguments.command),
                  traces::to_fen(rules.variant(), with_moves ? positions.front() : positions.back()));
  if (with_moves) command += " --moves " + support::shell_word(moves);
  if (arguments.protocol != Protocol::either) command += " --protocol " + name_of(arguments.protocol);
  if (arguments.timeout) command += fmt::format(" --timeout {}", *arguments.timeout);
  command += traces::detail::options_for(rules);
  return fmt::format("{} --depth {}", support::printable(command), found.depth);
}

std::string positions_compared(const EnginePlan& plan, const EngineOutcome& outcome) {
  std::vector<std::string> parts;
  if (plan.opening) parts.push_back(fmt::format("the given position to depth {}", plan.given_depth()));
  if (outcome.random_positions > 0)
    parts.push_back(support::counted(outcome.random_positions, "position") +
                    (plan.rules.plays_chess960() ? " of random games of Chess960" : " of random games"));
  if (outcome.suite_positions > 0)
    parts.push_back(support::counted(outcome.suite_positions, "position") + " from suites");
  return support::listed(parts);
}

}  // namespace

std::string difference_report(const Difference& found, Rules planned, const EngineArguments& arguments,
                              traces::Style style) {
  const Rules rules = found.game.start ? planned.in(found.game.start->variant) : planned;
  const auto positions = properties::positions_of(rules, found.game);
  const std::string moves = properties::movetext_of(rules, found.game);
  std::string text;
  for (const std::string& sentence : found.sentences) text += traces::wrapped(support::printable(sentence));
  text += fmt::format("\n{}\n  {}\n", traces::diagram(positions.back(), found.squares, style),
                      traces::to_fen(rules.variant(), positions.back()));
  if (not moves.empty()) {
    text += traces::wrapped("  after " + moves, 4);
    if (found.game.start) text += fmt::format("  from {}\n", traces::to_fen(rules.variant(), positions.front()));
  }
  if (not found.in_suite)
    text += fmt::format("\nTo test it again:\n  {}\n", command_to_test_again(found, rules, arguments));
  return text + '\n';
}

std::string engine_verdict(const std::string& engine_name, const EnginePlan& plan, const EngineOutcome& outcome) {
  std::string sentence = engine_name;
  if (not outcome.difference) {
    sentence += " agrees with the specification on " + positions_compared(plan, outcome);
  } else if (outcome.difference->in_suite) {
    sentence += " and the specification agree, but the suite does not";
  } else {
    sentence += " differs from the specification";
  }
  return traces::wrapped(support::printable(sentence + '.'));
}

}  // namespace chess_spec::crosscheck
