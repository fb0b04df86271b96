#include "chess_spec/traces/explain/detail/deciding_path.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"

namespace chess_spec::traces::detail {
namespace {

using contracts::Value;

/// No path is longer. The walks through a history are, and would fill the record.
constexpr std::size_t path_levels = 32;

template <class T>
bool equals(const Value& value, const std::optional<T>& wanted) {
  return value.get_if<T>() != nullptr and *value.get_if<T>() == wanted;
}

bool is_call(const RecordedCall& call) { return not call.is_clause(); }
/// A quantifier or a chain of tests stops at the call that settles it, so that is the last of these.
bool is_plain_call(const RecordedCall& call) { return is_call(call) and not call.is_contract(); }

/// What a call tree is about: the move that a text means, and the evaluation that shows its fate best.
struct Subject {
  Subject(Rules rules, const Game& game, std::string_view text) : why{explain(rules, game, text)} {
    if (const auto all = deciding_corrections(rules, game, text); not all.empty()) defect = all.front();
    if (why.ruling) std::tie(squares, piece, move) = std::tie(why.ruling->squares, why.ruling->piece, why.ruling->move);
    if (why.ruling) target = why.ruling->target;
    const Attempt result = attempt(rules, game, text);
    if (const auto* played = std::get_if<Played>(&result))
      std::tie(move, piece, target) = std::tie(played->move, played->move.from, played->move.to_.square);
    if (target) squares.push_back(*target);
    evaluate = [&game, text](Rules these) { attempt(these, game, text); };
    // The reader stops most illegal moves by finding no piece for them, which says little. GM`move says why.
    if (why.status != Status::illegal or move == nil or not is_impossible(rules, game, *move)) return;
    evaluate = [&game, mov = *move](Rules these) {
      if (contracts::level().checks(contracts::Kind::precondition)) {
        std::ignore = GM{these}.move(game, mov);
      } else {
        std::ignore = GM{these}.pre_move(game, mov);
      }
    };
  }

  static bool is_impossible(Rules rules, const Game& game, const Move& mov) {
    try {
      return not Play{rules}.is_legal(game, mov);
    } catch (const contracts::Violation&) { return false; }
  }

  [[nodiscard]] bool is_for(Reason reason) const { return why.ruling and why.ruling->reason == reason; }
  [[nodiscard]] bool is_mover(const Value& value) const { return equals(value, piece) or equals(value, move); }

  [[nodiscard]] bool goes_to_target(const Value& value) const {
    const auto goes_there = [&](const Move& mov) { return mov.to_.square == target; };
    if (const auto* mov = value.get_if<Move>()) return goes_there(*mov);
    if (const auto* mov = value.get_if<std::optional<Move>>()) return *mov and goes_there(**mov);
    return value.get_if<Set<Move>>() != nullptr and exists(*value.get_if<Set<Move>>(), goes_there);
  }

  [[nodiscard]] bool is_direction(const Value& value) const {
    if (move == nil) return false;
    const Coordinate from = move->from.square;
    const Direction way{move->to_.square.x - from.x, move->to_.square.y - from.y};
    const bool slides = move->from.type != PieceType::knight and move->from.type != PieceType::king;
    const int steps = slides ? std::gcd(way.first, way.second) : 1;
    return equals<Direction>(value, Direction{way.first / steps, way.second / steps});
  }

  /// Whether this is the piece that, by the Laws, prevents castling.
  [[nodiscard]] bool is_attacker(const Value& value) const {
    const bool attacked = is_for(Reason::castling_out_of_check) or is_for(Reason::castling_through_check) or
                          is_for(Reason::castling_into_check);
    return attacked and value.get_if<Piece>() != nullptr and
           value.get_if<Piece>()->square == why.ruling->squares.back();
  }

  Explanation why;
  std::optional<Correction> defect;  ///< the first that, switched alone, changes what becomes of the move
  std::optional<Coordinate> target;
  std::optional<Piece> piece;
  std::optional<Move> move;
  std::vector<Coordinate> squares;
  std::function<void(Rules)> evaluate;
};

class PathFinder : Subject {
 public:
  PathFinder(Rules rules, const Game& game, std::string_view text, Extent spare, std::size_t width)
      : Subject{rules, game, text},
        corrected_{defect ? rules.corrects(*defect) : rules == Rules::fide()},
        path_{{[evaluate = evaluate, rules] { evaluate(rules); },
               {path_levels + spare.levels, spare.in_postconditions or why.status == Status::violation}},
              {game, squares, width}},
        other_{[this, other = defect       ? switched(rules, *defect)
                              : corrected_ ? Rules::original()
                                           : Rules::fide()] {
                 const contracts::Checking checking{unaudited_level()};
                 evaluate(other);
               },
               {path_levels}} {}

  DecidingPath find() && {
    const CallId at_defect = call_at_defect();
    path_.decider = decider(at_defect);
    if (path_.decider == outside) return std::move(path_);
    open_down_to(path_.decider);
    show_grounds(path_.decider);
    show_fitting_pieces(failing_call());
    compare(path_.decider);
    for (const CallId id : {at_defect, record().broken}) {
      if (id == outside or record().path_to(id).front() != record().path_to(path_.decider).front()) continue;
      open_down_to(record()[id].caller);
      path_.telling.insert(id);
      if (id == at_defect) compare(id);
    }
    return std::move(path_);
  }

 private:
  static constexpr std::string_view puts_in_check = CHESS_SPEC_DETAIL_NAME(BM, puts_in_check);
  static constexpr std::string_view castling_legal = CHESS_SPEC_DETAIL_NAME(BM, castling_legal);
  static constexpr std::string_view pre_find_piece = CHESS_SPEC_DETAIL_NAME(BM, pre_find_piece);
  static constexpr std::string_view move_of = CHESS_SPEC_DETAIL_NAME(SAN, move_of);

  [[nodiscard]] const CallRecord& record() const { return path_.record; }
  [[nodiscard]] std::string function_of(CallId id) const { return id == outside ? "" : record()[id].site->name(); }
  [[nodiscard]] Test test(bool (Subject::*fits)(const Value&) const) const {
    return [this, fits](const Value& value) { return (this->*fits)(value); };
  }
  [[nodiscard]] bool gives(CallId id, bool truth) const {
    return not record().giving({id}, [&](const Value& value) { return equals<bool>(value, truth); }).empty();
  }

  /// The model asks the same thing many times over. This takes the asking that comes first in the last outermost call,
  /// and by the most direct way.
  [[nodiscard]] CallId plainest(const CallIds& ids) const {
    // A pawn that stays a pawn is struck out where pawn_promotion is called for the second time.
    const bool later = is_for(Reason::promotion_missing) and move and move->to_.type == PieceType::pawn;
    const auto rank = [&](CallId id) {
      const auto path = record().path_to(id);
      const auto conditions =
          std::count_if(path.begin(), path.end(), [&](CallId i) { return record()[i].is_contract(); });
      return std::tuple{~path.front(), path.size() > 1 ? path[1] : outside, conditions, path.size(), later ? ~id : id};
    };
    const auto best = std::min_element(ids.begin(), ids.end(), [&](CallId a, CallId b) { return rank(a) < rank(b); });
    return best == ids.end() ? outside : *best;
  }

  /// For each of these calls of one function to which the other rules give another result, their call.
  [[nodiscard]] std::map<CallId, CallId> differences(const CallIds& ids) const {
    if (ids.empty()) return {};
    // Short values are enough to compare, if none is cut.
    const ValueNames names{path_.names.game, {}, std::string::npos};
    const auto theirs = other_.values(other_.calls_of(function_of(ids.front())), names);
    std::map<CallId, CallId> differing;
    for (const auto& [id, ours] : record().values(ids, names)) {
      for (const auto& [their_id, their] : theirs) {
        if (their.arguments == ours.arguments and their.result != ours.result) differing.emplace(id, their_id);
      }
    }
    return differing;
  }

  void compare(CallId id) {
    for (const auto& [ours, theirs] : differences({id})) {
      const std::string result = other_.values({theirs}, path_.names).at(theirs).result;
      path_.otherwise[ours] = (corrected_ ? "published: " : "corrected: ") + (result.empty() ? "fails" : result);
    }
  }

  /// The call whose result the defect changes.
  [[nodiscard]] CallId call_at_defect() const {
    if (defect == nil) return outside;
    CallIds differing;
    for (const auto& entry : differences(record().calls_of(erratum(*defect).function)))
      differing.push_back(entry.first);
    CallIds on_target = record().giving(differing, test(&Subject::goes_to_target));
    if (on_target.empty()) on_target = record().taking(differing, test(&Subject::goes_to_target));
    return plainest(on_target.empty() ? differing : on_target);
  }

  /// The function's call on the piece, or on its move.
  [[nodiscard]] CallId call_on_mover(std::string_view function) const {
    const CallIds calls = record().taking(record().calls_of(function), test(&Subject::is_mover));
    if (function != CHESS_SPEC_DETAIL_NAME(PM, possible_moves_direction)) return plainest(calls);
    // The step that meets the obstacle is the last of the recursion.
    CallId id = plainest(record().taking(calls, test(&Subject::is_direction)));
    while (id != outside and function_of(record().last_in(id, is_call)) == function) id = record().last_in(id, is_call);
    return id;
  }

  /// The condition that was false, or the call that met a run-time error.
  [[nodiscard]] CallId failing_call() const {
    const CallId last = record().last_in(record().broken, is_call);
    const bool by_contract = record().violation == nil or is_contract(record().violation->kind());
    return by_contract and last != outside ? last : record().broken;
  }

  [[nodiscard]] CallId decider(CallId at_defect) const {
    if (why.status == Status::violation) return failing_call();
    const bool by_the_laws = why.ruling and is_for(Reason::legal) == (why.status == Status::ok);
    if (not by_the_laws and defect) {
      const CallId id = at_defect != outside ? at_defect : plainest(record().calls_of(erratum(*defect).function));
      if (id != outside) return id;
    }
    if (why.ruling == nil or is_for(Reason::wrong_turn)) return failing_call();
    // The model may settle the matter before it comes to the function that the ruling names.
    const std::string_view named = is_for(Reason::game_over) ? puts_in_check : why.ruling->function;
    const std::string_view caller = named == castling_legal ? CHESS_SPEC_DETAIL_NAME(BM, castling_possible)
                                                            : CHESS_SPEC_DETAIL_NAME(BM, possible_moves);
    for (const std::string_view function : {named, caller, move_of}) {
      if (const CallId id = call_on_mover(function); id != outside) return id;
    }
    return failing_call();
  }

  void open_down_to(CallId id) {
    for (const CallId step : record().path_to(id)) path_.open.insert(step);
  }

  /// Picks out the calls within an open one that account for its result.
  void show_grounds(CallId id) {
    const std::string function = function_of(id);
    if (record().last_in(id, is_call) == outside or function == pre_find_piece) return;
    const bool in_condition = record()[path_.decider].is_contract();
    if (function == puts_in_check or function == CHESS_SPEC_DETAIL_NAME(BM, in_check)) {
      if (gives(id, true)) follow(record().last_in(id, is_plain_call), function == puts_in_check);
    } else if ((in_condition or function == castling_legal) and gives(id, false)) {
      const auto grounds =
          record()[id].is_contract() ? record().grounds_of(id) : CallIds{record().last_in(id, is_plain_call)};
      if (not grounds.empty()) follow(grounds.back(), in_condition and gives(grounds.back(), false));
    } else {
      const auto bears = [&](const Value& value) { return is_direction(value) or is_attacker(value); };
      for (const CallId step : record().taking(record().within(id), bears)) {
        if (not record()[step].is_contract()) path_.telling.insert(step);
      }
    }
  }

  /// The published reader tries the pieces within pre_find_piece, and the corrected one just before.
  void show_fitting_pieces(CallId failing) {
    if (function_of(failing) != pre_find_piece) return;
    for (const auto& trials : {record().within(failing), record().calls_of(move_of)}) {
      for (const CallId fit : record().giving(trials, test(&Subject::goes_to_target))) path_.telling.insert(fit);
    }
  }

  void follow(CallId id, bool inside) {
    path_.telling.insert(id);
    if (id == outside or not inside) return;
    path_.open.insert(id);
    show_grounds(id);
  }

  bool corrected_;  ///< and so the rules to compare with are the published ones
  DecidingPath path_;
  CallRecord other_;
};

}  // namespace

DecidingPath deciding_path(Rules rules, const Game& game, std::string_view text, Extent spare, std::size_t width) {
  return PathFinder{rules, game, text, spare, width}.find();
}

}  // namespace chess_spec::traces::detail
