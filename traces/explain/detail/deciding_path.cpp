#include "chess_spec/traces/explain/detail/deciding_path.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/deciding_call.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/detail/tried_move.hpp"

namespace chess_spec::traces::detail {
namespace {

using contracts::Value;

/// No path to a deciding call is longer. The walks through a history are, and would fill the record.
constexpr std::size_t longest_path = 32;

/// The rules that a tree is compared with, and the word for them.
struct OtherRules {
  Rules rules;
  std::string label;
};

/// They differ in the move's defect if it has one, and otherwise they are the other edition. Only the corrected
/// edition adds contracts, whichever corrections are switched, and only it has Chess960.
OtherRules rules_to_compare(Rules rules, std::optional<Correction> defect) {
  if (defect) return {switched(rules, *defect), rules.corrects(*defect) ? "published" : "corrected"};
  if (rules.adds_contracts() and not rules.plays_chess960()) return {Rules::original(), "published"};
  return {Rules::fide().in(rules.variant()), "corrected"};
}

/// An audit would turn the wrong answers of the published rules into failures, so it is left out.
Evaluation evaluation_to_compare(const TriedMove& tried, Rules rules) {
  const auto evaluate = [&tried, rules] {
    const contracts::Checking checking{contracts::detail::unaudited_level()};
    tried.evaluate(rules);
  };
  return {evaluate, {.levels = longest_path}};
}

/// Fills in a path that has only its evaluation.
class PathMarker {
 public:
  PathMarker(DecidingPath& path, const TriedMove& tried, const OtherRules& other_rules)
      : path_{path},
        evaluation_{path.evaluation},
        tried_{tried},
        other_{evaluation_to_compare(tried, other_rules.rules)},
        other_label_{other_rules.label} {}

  void mark() {
    const CallId at_defect = call_at_defect(evaluation_, other_, tried_);
    path_.decider = deciding_call(evaluation_, tried_, at_defect);
    if (path_.decider == no_call) return;
    open_down_to(path_.decider);
    show_cause_of(path_.decider);
    show_fitting_pieces(failing_call(evaluation_));
    compare(path_.decider);
    if (is_in_tree(at_defect)) {
      reveal(at_defect);
      compare(at_defect);
    }
    if (is_in_tree(evaluation_.broken_call())) reveal(evaluation_.broken_call());
  }

 private:
  /// The tree shows one outermost call: the one in which the decider lies.
  [[nodiscard]] bool is_in_tree(CallId id) const {
    return id != no_call and evaluation_.path_to(id).front() == evaluation_.path_to(path_.decider).front();
  }

  /// The result of a predicate. Nil for any other call, and for `no_call`.
  [[nodiscard]] std::optional<bool> answer_of(CallId id) const {
    const auto as_bool = [](const Value& value) -> std::optional<bool> {
      if (const bool* answer = value.get_if<bool>()) return *answer;
      return nil;
    };
    return evaluation_.values<std::optional<bool>>({id}, as_bool).at(id).result.value_or(nil);
  }

  /// Whether the call is given a predicate, with which it tries the pieces one by one.
  [[nodiscard]] bool searches_pieces(CallId id) const {
    const auto is_predicate = [](const Value& value) { return value.get_if<PiecePredicate>() != nullptr; };
    return not evaluation_.taking({id}, is_predicate).empty();
  }

  /// A quantifier or a chain of tests stops at the call that settles it. Gives that last call, or `no_call`.
  [[nodiscard]] CallId settling_call(CallId predicate) const {
    if (evaluation_[predicate].is_contract()) {
      const CallIds calls = evaluation_.calls_of_false_clause(predicate);
      return calls.empty() ? no_call : calls.back();
    }
    return evaluation_.last_within(
        predicate, [](const RecordedCall& call) { return not call.is_clause() and not call.is_contract(); });
  }

  void open_down_to(CallId id) {
    for (const CallId step : evaluation_.path_to(id)) path_.open.insert(step);
  }

  void show_line_of(CallId id) {
    if (id != no_call) path_.own_line.insert(id);
  }

  /// Opens the way to the call and gives it a line, without opening it.
  void reveal(CallId id) {
    open_down_to(evaluation_[id].caller);
    show_line_of(id);
  }

  /// Picks out the calls within an open one that account for its result.
  void show_cause_of(CallId id) {
    if (evaluation_.last_call_within(id) == no_call or searches_pieces(id)) return;
    const std::optional<bool> answer = answer_of(id);
    const CallId cause = settling_call(id);
    const bool in_condition = evaluation_[path_.decider].is_contract();
    const bool refused = tried_.explanation.status != Status::ok;
    if (answer == false and (in_condition or refused)) {
      show_line_of(cause);
      // A condition may be false only because another one is.
      if (in_condition and answer_of(cause) == false) {
        path_.open.insert(cause);
        show_cause_of(cause);
      }
    } else if (answer == true and answer_of(cause) == true) {
      // The predicate hands on the answer of a search, such as that for an attacker. Its last call is what it found.
      path_.open.insert(cause);
      show_line_of(settling_call(cause));
    } else {
      show_calls_along_move(id);
    }
  }

  /// Among the calls for each direction or for each opposing piece, picks out the one that bears on the move.
  void show_calls_along_move(CallId id) {
    const auto bears_on_move = [&](const Value& value) {
      return tried_.is_direction(value) or tried_.is_attacker(value);
    };
    for (const CallId inner : evaluation_.taking(evaluation_.within(id), bears_on_move)) {
      if (not evaluation_[inner].is_contract()) show_line_of(inner);
    }
  }

  /// If a search for the one piece fails, shows each piece that can go to the target. A reader may have tried the
  /// pieces within the search, or on the way to it.
  void show_fitting_pieces(CallId failing) {
    if (failing == no_call or not evaluation_[failing].is_contract() or not searches_pieces(failing)) return;
    const auto goes_to_target = [&](const Value& value) { return tried_.goes_to_target(value); };
    for (const CallId step : evaluation_.path_to(failing)) {
      for (const CallId trial : evaluation_.giving(evaluation_.within(step), goes_to_target)) show_line_of(trial);
    }
  }

  /// Notes the call's result under the other rules, if it differs.
  void compare(CallId id) {
    for (const auto& [ours, theirs] : evaluation_.differing_in(other_, {id})) {
      const auto result = other_.values<std::string>({theirs}, path_.names).at(theirs).result;
      path_.under_other_rules[ours] = other_label_ + ": " + result.value_or("fails");
    }
  }

  DecidingPath& path_;
  const Evaluation& evaluation_;
  const TriedMove& tried_;
  Evaluation other_;
  std::string other_label_;
};

}  // namespace

DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, RecordingLimit beyond_path,
                           std::size_t width) {
  const TriedMove tried{rules, game, text};
  // A violation may be a postcondition's, and its cause then lies within that.
  const RecordingLimit limit{
      .levels = longest_path + beyond_path.levels,
      .in_postconditions = beyond_path.in_postconditions or tried.explanation.status == Status::violation};
  DecidingPath path{.evaluation = Evaluation{[evaluate = tried.evaluate, rules] { evaluate(rules); }, limit},
                    .names = {.game = game, .squares_of_interest = tried.squares, .width = width}};
  PathMarker{path, tried, rules_to_compare(rules, tried.defect)}.mark();
  return path;
}

}  // namespace chess_spec::traces::detail
