#include "chess_spec/traces/explain/detail/deciding_call.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>

#include "chess_spec/contracts/detail/unlisted.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/evaluation.hpp"
#include "chess_spec/traces/explain/detail/tried_move.hpp"
#include "chess_spec/traces/explain/rulings.hpp"

namespace chess_spec::traces::detail {
namespace {

using contracts::Value;

/// The model calls a function with the same arguments from several places. This says how far a reader must go to reach
/// one of those calls. The members are compared in their order.
struct Remoteness {
  std::size_t outermost_call_from_end;  ///< a move is read and then made, and the making says more
  CallId first_step;                    ///< the call directly within the outermost one
  std::size_t conditions_on_path;
  std::size_t path_length;

  friend auto operator<=>(const Remoteness&, const Remoteness&) = default;
};

Remoteness remoteness_of(const Evaluation& evaluation, CallId id) {
  const CallIds path = evaluation.path_to(id);
  return {.outermost_call_from_end = evaluation.last_call_within(no_call) - path.front(),
          .first_step = path.size() > 1 ? path[1] : no_call,
          .conditions_on_path = seq_filter(path, [&](CallId step) { return evaluation[step].is_contract(); }).size(),
          .path_length = path.size()};
}

/// The least remote of the calls, or `no_call` if there are none. Of equally remote calls this takes the first.
CallId nearest_of(CallIds ids, const Evaluation& evaluation, const TriedMove& tried) {
  // A move that leaves a pawn unpromoted is first found and then struck out, so there the last call decides.
  const bool stays_a_pawn = tried.move and tried.move->to_.type == PieceType::pawn;
  if (tried.has_reason(Reason::promotion_missing) and stays_a_pawn) std::reverse(ids.begin(), ids.end());
  const auto nearest = std::min_element(ids.begin(), ids.end(), [&](CallId a, CallId b) {
    return remoteness_of(evaluation, a) < remoteness_of(evaluation, b);
  });
  return nearest == ids.end() ? no_call : *nearest;
}

/// A recursion is settled by its deepest call: for a line of squares, the step that meets the obstacle.
CallId end_of_recursion(const Evaluation& evaluation, CallId id) {
  const CallId last = evaluation.last_call_within(id);
  const bool recurs = last != no_call and evaluation[last].site == evaluation[id].site;
  return recurs ? end_of_recursion(evaluation, last) : id;
}

/// The function's call on the piece or on its move, or `no_call`.
CallId call_on_mover(std::string_view function, const Evaluation& evaluation, const TriedMove& tried) {
  const CallIds on_mover = evaluation.taking(evaluation.calls_of(function),
                                             [&](const Value& value) { return tried.is_piece_or_move(value); });
  const CallIds along_move = evaluation.taking(on_mover, [&](const Value& value) { return tried.is_direction(value); });
  const CallId id = nearest_of(along_move.empty() ? on_mover : along_move, evaluation, tried);
  return id == no_call ? no_call : end_of_recursion(evaluation, id);
}

/// The calls that take the piece, but for conditions and mere conversions.
CallIds calls_on_piece(const Evaluation& evaluation, const TriedMove& tried) {
  const CallIds calls = seq_filter(evaluation.all_calls(), [&](CallId id) {
    return not evaluation[id].is_contract() and not contracts::detail::is_unlisted(*evaluation[id].site);
  });
  return evaluation.taking(calls, [&](const Value& value) { return tried.is_piece(value); });
}

/// Those of the calls that find a set of moves themselves, and do not gather it from another of them.
CallIds sources_of_moves(const CallIds& ids, const Evaluation& evaluation) {
  const CallIds giving_moves =
      evaluation.giving(ids, [](const Value& value) { return value.get_if<Set<Move>>() != nullptr; });
  return seq_filter(giving_moves, [&](CallId id) {
    return not exists(giving_moves, [&](CallId inner) { return evaluation[inner].caller == id; });
  });
}

/// The call that settles the matter where the model never comes to the function that the ruling names, or `no_call`.
CallId call_that_settles_early(const Evaluation& evaluation, const TriedMove& tried) {
  const CallIds on_piece = calls_on_piece(evaluation, tried);
  // No castling is tried for a king that has moved. The call that would have given it has ruled it out.
  const bool untried_castling = tried.has_reason(Reason::castling_king_moved);
  const CallIds sources = untried_castling ? sources_of_moves(on_piece, evaluation) : CallIds{};
  return nearest_of(sources.empty() ? on_piece : sources, evaluation, tried);
}

}  // namespace

CallId deciding_call(const Evaluation& evaluation, const TriedMove& tried, CallId at_defect) {
  const Status status = tried.explanation.status;
  const std::optional<Ruling>& ruling = tried.explanation.ruling;
  if (status == Status::violation) return failing_call(evaluation);

  const bool agrees_with_laws = ruling and tried.has_reason(Reason::legal) == (status == Status::ok);
  if (tried.defect and not agrees_with_laws) {
    if (at_defect != no_call) return at_defect;
    const CallIds defective = evaluation.calls_of(erratum(*tried.defect).function);
    if (not defective.empty()) return nearest_of(defective, evaluation, tried);
  }
  // Whose turn it is, a condition asks before it makes any call.
  if (ruling == nil or tried.has_reason(Reason::wrong_turn)) return failing_call(evaluation);

  if (const CallId id = call_on_mover(function_to_show(*ruling), evaluation, tried); id != no_call) return id;
  if (const CallId id = call_that_settles_early(evaluation, tried); id != no_call) return id;
  return failing_call(evaluation);
}

CallId call_at_defect(const Evaluation& evaluation, const Evaluation& other, const TriedMove& tried) {
  if (tried.defect == nil) return no_call;
  CallIds differing;
  for (const auto& [ours, theirs] :
       evaluation.differing_in(other, evaluation.calls_of(erratum(*tried.defect).function)))
    differing.push_back(ours);
  const auto goes_to_target = [&](const Value& value) { return tried.goes_to_target(value); };
  CallIds on_target = evaluation.giving(differing, goes_to_target);
  if (on_target.empty()) on_target = evaluation.taking(differing, goes_to_target);
  return nearest_of(on_target.empty() ? differing : on_target, evaluation, tried);
}

CallId failing_call(const Evaluation& evaluation) {
  const CallId last = evaluation.last_call_within(evaluation.broken_call());
  const bool by_run_time_error = evaluation.violation() and not is_contract(evaluation.violation()->kind());
  return by_run_time_error or last == no_call ? evaluation.broken_call() : last;
}

}  // namespace chess_spec::traces::detail
