#include "chess_spec/traces/explain/detail/deciding_path.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "chess_spec/traces/explain/detail/subject.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces::detail {
namespace {

/// No path is longer. The walks through a history are, and would fill the record.
constexpr std::size_t path_levels = 32;

CallRecord record_of(const Subject& subject, Rules rules, Extent spare) {
  return {[evaluate = subject.evaluate, rules] { evaluate(rules); },
          {path_levels + spare.levels, spare.in_postconditions or subject.why.status == Status::violation}};
}

Rules rules_to_compare(Rules rules, const Subject& subject) {
  if (subject.defect != nullptr) return switched(rules, subject.defect->correction);
  return rules == Rules::fide() ? Rules::original() : Rules::fide();
}

CallRecord record_to_compare(const Subject& subject, Rules rules) {
  const auto evaluate = [evaluate = subject.evaluate, other = rules_to_compare(rules, subject)] {
    const contracts::Checking checking{unaudited_level()};
    evaluate(other);
  };
  return {evaluate, {path_levels}};
}

std::vector<Coordinate> squares_of(const Subject& subject) {
  std::vector<Coordinate> squares = subject.why.ruling ? subject.why.ruling->squares : std::vector<Coordinate>{};
  if (subject.target) squares.push_back(*subject.target);
  return squares;
}

/// The Direction in which the move goes, as the tree writes it.
std::string direction_of(const Move& mov) {
  const auto [files, ranks] = BM::distance(mov.from.square, mov.to_.square);
  const bool slides = mov.from.type != PieceType::knight and mov.from.type != PieceType::king;
  const int steps = slides ? std::gcd(files, ranks) : 1;
  return show_short(std::pair{files / steps, ranks / steps});
}

class PathFinder {
 public:
  PathFinder(Rules rules, const Game& game, Subject subject, Extent spare)
      : subject_{std::move(subject)},
        path_{record_of(subject_, rules, spare), {game, squares_of(subject_)}},
        other_{record_to_compare(subject_, rules)} {
    const bool corrected =
        subject_.defect != nullptr ? rules.corrects(subject_.defect->correction) : rules == Rules::fide();
    path_.other_rules = corrected ? "published" : "corrected";
  }

  DecidingPath find() && {
    const CallId at_defect = call_at_defect();
    path_.decider = decider(at_defect);
    if (path_.decider == outside) return std::move(path_);
    open_down_to(path_.decider);
    show_grounds(path_.decider);
    show_fitting_pieces(failing_call());
    compare(path_.decider);
    for (const CallId id : {at_defect, record().failure() ? record().failure()->call : outside}) {
      if (id == outside or record().path_to(id).front() != record().path_to(path_.decider).front()) continue;
      open_down_to(record()[id].caller);
      path_.telling.insert(id);
      if (id == at_defect) compare(id);
    }
    return std::move(path_);
  }

 private:
  [[nodiscard]] const CallRecord& record() const { return path_.record; }
  [[nodiscard]] std::string function_of(CallId id) const { return record()[id].site->name(); }
  [[nodiscard]] bool is_for(Reason reason) const {
    return subject_.why.ruling and subject_.why.ruling->reason == reason;
  }

  std::map<CallId, CallValues> values_in(const CallRecord& calls, const std::vector<CallId>& ids) {
    return calls.values(ids, [&](const std::string& vdm) { return path_.names.write(vdm, std::string::npos); });
  }
  std::string result_of(CallId id) { return values_in(record(), {id}).at(id).result; }

  template <class Predicate>
  std::vector<CallId> those(const std::vector<CallId>& ids, Predicate fits) {
    const auto values = values_in(record(), ids);
    return seq_filter(ids, [&](CallId id) { return fits(values.at(id)); });
  }

  [[nodiscard]] bool names_target(const std::string& value) const {
    return subject_.target and value.find(name_of(*subject_.target)) != std::string::npos;
  }
  [[nodiscard]] bool goes_the_moves_way(const CallValues& call) const {
    return subject_.move and in_elems(direction_of(*subject_.move), call.arguments);
  }

  /// Whether the call is about the piece that, by the Laws, prevents castling.
  [[nodiscard]] bool is_on_attacker(const CallValues& call) const {
    const bool attacked = is_for(Reason::castling_out_of_check) or is_for(Reason::castling_through_check) or
                          is_for(Reason::castling_into_check);
    return attacked and not call.arguments.empty() and
           call.arguments.back().ends_with(name_of(subject_.why.ruling->squares.back()));
  }

  /// The model asks the same thing many times over. This takes the asking that comes first in the last outermost call,
  /// and by the most direct way.
  [[nodiscard]] CallId plainest(const std::vector<CallId>& ids) const {
    // A pawn that stays a pawn is struck out where pawn_promotion is called for the second time.
    const bool later =
        is_for(Reason::promotion_missing) and subject_.move and subject_.move->to_.type == PieceType::pawn;
    const auto rank = [&](CallId id) {
      const auto path = record().path_to(id);
      const auto conditions =
          std::count_if(path.begin(), path.end(), [&](CallId step) { return is_contract(*record()[step].site); });
      return std::tuple{~path.front(), path.size() > 1 ? path[1] : outside, conditions, path.size(), later ? ~id : id};
    };
    const auto best = std::min_element(ids.begin(), ids.end(), [&](CallId a, CallId b) { return rank(a) < rank(b); });
    return best == ids.end() ? outside : *best;
  }

  /// For each of these calls of one function to which the other rules give another result, their call.
  std::map<CallId, CallId> differences(const std::vector<CallId>& ids) {
    if (ids.empty()) return {};
    const auto theirs = values_in(other_, other_.calls_of(function_of(ids.front())));
    std::map<CallId, CallId> differing;
    for (const auto& [id, ours] : values_in(record(), ids)) {
      for (const auto& [their_id, their] : theirs) {
        if (their.arguments == ours.arguments and their.result != ours.result) differing.emplace(id, their_id);
      }
    }
    return differing;
  }

  void compare(CallId id) {
    for (const auto& [ours, theirs] : differences({id}))
      path_.otherwise[ours] = other_.values({theirs}, [](const std::string& vdm) { return vdm; }).at(theirs).result;
  }

  /// The call whose result the defect changes.
  CallId call_at_defect() {
    if (subject_.defect == nullptr) return outside;
    std::vector<CallId> differing;
    for (const auto& entry : differences(record().calls_of(subject_.defect->function)))
      differing.push_back(entry.first);
    const auto on_target = those(differing, [&](const CallValues& call) {
      return names_target(call.result) or (not call.arguments.empty() and names_target(call.arguments.back()));
    });
    return plainest(on_target.empty() ? differing : on_target);
  }

  /// The function's call on the piece, or on its move.
  CallId call_on_mover(std::string_view function) {
    if (subject_.piece == nil) return outside;
    const std::string piece = show_short(*subject_.piece);
    const std::string mov = subject_.move ? show_short(*subject_.move) : piece;
    const bool along_a_line = function == "PM`possible_moves_direction";
    CallId id = plainest(those(record().calls_of(function), [&](const CallValues& call) {
      return (in_elems(piece, call.arguments) or in_elems(mov, call.arguments)) and
             (not along_a_line or goes_the_moves_way(call));
    }));
    // The step that meets the obstacle is the last of the recursion.
    while (along_a_line and id != outside and function_of(record().last_call_in(id)) == function)
      id = record().last_call_in(id);
    return id;
  }

  /// The condition that was false, or the call that met a run-time error.
  [[nodiscard]] CallId failing_call() const {
    const auto& failure = record().failure();
    if (failure == nil) return record().last_call_in(outside);
    const CallId condition = failure->clause == nullptr ? outside : record().last_call_in(failure->call);
    return condition == outside ? failure->call : condition;
  }

  CallId decider(CallId at_defect) {
    const Explanation& why = subject_.why;
    if (why.status == Status::violation) return failing_call();
    const bool by_the_laws = why.ruling and is_for(Reason::legal) == (why.status == Status::ok);
    if (not by_the_laws and subject_.defect != nullptr) {
      const CallId id = at_defect != outside ? at_defect : plainest(record().calls_of(subject_.defect->function));
      if (id != outside) return id;
    }
    if (why.ruling == nil or is_for(Reason::wrong_turn)) return failing_call();
    // The model may settle the matter before it comes to the function that the ruling names.
    const std::string named = is_for(Reason::game_over) ? "BM`puts_in_check" : why.ruling->function;
    const std::string caller = named == "BM`castling_legal" ? "BM`castling_possible" : "BM`possible_moves";
    for (const std::string& function : {named, caller, std::string{"SAN`move_of"}}) {
      if (const CallId id = call_on_mover(function); id != outside) return id;
    }
    return failing_call();
  }

  void open_down_to(CallId id) {
    for (const CallId step : record().path_to(id)) path_.open.insert(step);
  }

  /// Picks out the calls within an open one that account for its result.
  void show_grounds(CallId id) {
    const CallId last = record().last_call_in(id);
    const std::string function = function_of(id);
    if (last == outside or function == "BM`pre_find_piece") return;
    const std::string result = result_of(id);
    const bool in_condition = is_contract(*record()[path_.decider].site);
    if (function == "BM`puts_in_check" or function == "BM`in_check") {
      if (result == "true") follow(last_outside_conditions(id), function == "BM`puts_in_check");
    } else if (result == "false" and (in_condition or function == "BM`castling_legal")) {
      const auto grounds = is_contract(*record()[id].site) ? calls_of_false_clause(record(), id)
                                                           : std::vector{last_outside_conditions(id)};
      if (not grounds.empty() and grounds.back() != outside)
        follow(grounds.back(), in_condition and result_of(grounds.back()) == "false");
    } else {
      const auto bears = [&](const CallValues& call) { return goes_the_moves_way(call) or is_on_attacker(call); };
      for (const CallId step : those(record().within(id), bears)) {
        if (not is_contract(*record()[step].site)) path_.telling.insert(step);
      }
    }
  }

  /// The published reader tries the pieces within pre_find_piece, and the corrected one just before.
  void show_fitting_pieces(CallId failing) {
    if (function_of(failing) != "BM`pre_find_piece") return;
    const auto reaches_target = [&](const CallValues& call) { return names_target(call.result); };
    for (const auto& trials : {record().within(failing), record().calls_of("SAN`move_of")}) {
      for (const CallId fit : those(trials, reaches_target)) path_.telling.insert(fit);
    }
  }

  /// A quantifier or a chain of tests stops at the call that settles it.
  [[nodiscard]] CallId last_outside_conditions(CallId id) const {
    const auto calls = seq_filter(record().within(id), [&](CallId inner) {
      return not record()[inner].is_clause() and not is_contract(*record()[inner].site);
    });
    return calls.empty() ? outside : calls.back();
  }

  void follow(CallId id, bool inside) {
    path_.telling.insert(id);
    if (id == outside or not inside) return;
    path_.open.insert(id);
    show_grounds(id);
  }

  Subject subject_;
  DecidingPath path_;
  CallRecord other_;
};

}  // namespace

std::vector<CallId> calls_of_false_clause(const CallRecord& record, CallId condition) {
  std::vector<CallId> calls;
  std::vector<CallId> of_last_clause;
  for (const CallId id : record.within(condition)) {
    if (not record[id].is_clause()) {
      calls.push_back(id);
      continue;
    }
    of_last_clause = record[id].failed ? calls : std::vector<CallId>{};
    calls.clear();
  }
  return of_last_clause;
}

DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, Extent spare) {
  return PathFinder{rules, game, subject_of(rules, game, text), spare}.find();
}

}  // namespace chess_spec::traces::detail
