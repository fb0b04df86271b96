#include "chess_spec/traces/explain/detail/instance.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/notation/uci.hpp"

namespace chess_spec::traces::detail {
namespace {

using expressions::Assertion;
using expressions::PositionName;

/// The definitions that give the position's names their values in a game that `eval` cannot be taken to.
std::vector<std::string> definitions_of_names(const Assertion& assertion, const Game& game) {
  std::vector<std::string> definitions{
      fmt::format("game = mk_Game({}, {})", show_short(game.board), show_short(game.turn))};
  const auto define = [&](PositionName name, const char* definition) {
    if (assertion.expression().uses(name)) definitions.emplace_back(definition);
  };
  define(PositionName::board, "board = game.board");
  define(PositionName::state, "state = game.board.board_state");
  define(PositionName::obstacles, "obstacles = pieces_to_obstacles(game.board.board_state)");
  define(PositionName::history, "history = game.board.history");
  define(PositionName::turn, "turn = game.turn");
  return definitions;
}

/// The assertion as `eval` takes it.
std::string call_for(const Assertion& assertion, const Instance& instance) {
  std::vector<std::string> definitions;
  if (not instance.way) definitions = definitions_of_names(assertion, instance.game);
  if (instance.mov) definitions.push_back("mov = " + show_short(*instance.mov));
  if (assertion.expression().uses(PositionName::next)) definitions.emplace_back("next = Play`after(game, mov)");
  if (definitions.empty()) return assertion.text();
  return fmt::format("let {} in {}", support::joined(definitions), assertion.text());
}

std::string eval_command_for(const Assertion& assertion, const Instance& instance) {
  std::string command = "chess-spec eval" + options_for(instance.rules) + contracts_option();
  const Way way = instance.way.value_or(Way{});
  if (not way.start.empty()) command += fmt::format(" --fen '{}'", way.start);
  if (not way.moves.empty()) command += fmt::format(" --moves '{}'", support::joined(way.moves, " "));
  const std::string call = call_for(assertion, instance);
  return command + (call.starts_with('-') ? " -- " : " ") + support::shell_word(call);
}

/// "Pe5>Pd6, which is exd6#"
std::string move_in_words(const Instance& instance) {
  const contracts::Checking unchecked{contracts::Level::off()};
  try {
    return show_short(*instance.mov) + ", which is " + SAN{instance.rules}.move_to_san(instance.game, *instance.mov);
  } catch (const contracts::Violation&) { return show_short(*instance.mov); }
}

}  // namespace

std::string Instance::fen() const {
  const bool is_its_own_start = way and way->moves.empty() and not way->start.empty();
  return is_its_own_start ? way->start : to_fen(FIDE::Under{rules}.position_of(game));
}

std::string failure_in_words(const expressions::Evaluation& evaluation) {
  return evaluation.violation ? "has no value: it " + headline(*evaluation.violation) : "is false";
}

std::vector<std::string> parts_in_words(const expressions::Evaluation& evaluation) {
  constexpr std::size_t most_parts = 16;
  constexpr std::size_t longest = 100;
  const auto cut = [](const std::string& text) {
    return text.size() > longest ? text.substr(0, longest) + "..." : text;
  };
  std::vector<std::string> lines;
  for (const auto& [text, value] : evaluation.parts)
    lines.push_back(support::printable(cut(text) + " is " + cut(value)));
  if (lines.size() > most_parts) {
    // The last parts are those that settled the value.
    lines.erase(lines.begin(), lines.end() - most_parts);
    lines.front() = "...";
  }
  return lines;
}

std::string board_text(const Instance& instance, Style style) {
  std::vector<Coordinate> marked;
  if (instance.mov) marked = {instance.mov->from.square, instance.mov->to_.square};
  return diagram(instance.game, marked, style) + fmt::format("  FEN: {}\n", instance.fen());
}

std::string instance_text(const Assertion& assertion, const Instance& instance, Style style) {
  constexpr std::size_t indent = 4;
  std::string text = board_text(instance, style);
  if (instance.way and not instance.way->moves.empty()) {
    const std::string& start = instance.way->start;
    text += wrapped(fmt::format("  after {}, played from {}", support::joined(instance.way->moves, " "),
                                start.empty() ? "the initial position" : start),
                    indent);
  }
  if (not instance.way) {
    constexpr std::size_t longest = 200;
    text += wrapped("  with the history " + cut_short(to_term(instance.game.board.history), longest) +
                        ", for which no game was found",
                    indent);
  }
  if (instance.mov) text += "  mov is " + move_in_words(instance) + '\n';
  const expressions::Evaluation evaluation = assertion.evaluated_in(instance.situation());
  for (const std::string& part : parts_in_words(evaluation)) text += wrapped("  " + part, indent);
  if (evaluation.violation) {
    // An assertion that is false is the user's, but one that has no value may have met a published defect.
    const auto has_no_value = [&](Rules these) {
      return not assertion.truth_in({these, &instance.game, instance.mov}).has_value();
    };
    text += particulars(*evaluation.violation);
    if (const auto defect = defect_behind(instance.rules, has_no_value)) text += wrapped("  " + blame(*defect));
  }
  return text + "Repeat it with:\n  " + support::printable(eval_command_for(assertion, instance)) + '\n';
}

support::Json instance_json(const Assertion& assertion, const Instance& instance) {
  support::Json parts = support::Json::array();
  for (const auto& [text, value] : assertion.evaluated_in(instance.situation()).parts)
    parts.push_back({{"text", text}, {"value", value}});
  support::Json start;
  if (instance.way) start = instance.way->start.empty() ? to_fen(GM::default_game()) : instance.way->start;
  return {{"fen", instance.fen()}, {"move", instance.mov ? support::Json(to_uci(*instance.mov)) : support::Json{}},
          {"start", start},        {"moves", instance.way.value_or(Way{}).moves},
          {"parts", parts},        {"call", call_for(assertion, instance)}};
}

std::string option_for(const Assertion& assertion) { return "--assert " + support::shell_word(assertion.text()); }

}  // namespace chess_spec::traces::detail
