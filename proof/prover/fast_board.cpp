#include "chess_spec/proof/prover/fast_board.hpp"

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/fast/attacks.hpp"
#include "chess_spec/fast/geometry.hpp"
#include "chess_spec/fast/moves.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/proof/symbolic/word.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::detail::proof {
namespace {

using traces::AbstractPosition, traces::reify, traces::retrieve;
using Words = fast::BasicPosition<Word>;

/// Stands for a fast move in a map.
auto key_of_move(fast::Move move) { return std::tuple{move.to, move.promotion}; }

/// The condition that the two positions differ in anything.
Condition differ(const Words& a, const Words& b) {
  // A new field stops this from compiling, so that none is left out.
  const auto& [pieces, castling_rooks, en_passant, turn, variant] = a;
  if (turn != b.turn or variant != b.variant) return yes;
  Condition somewhere = has_any(castling_rooks ^ b.castling_rooks) | has_any(en_passant ^ b.en_passant);
  for (std::size_t color = 0; color < pieces.size(); ++color) {
    for (std::size_t type = 0; type < pieces[color].size(); ++type)
      somewhere = somewhere | has_any(pieces[color][type] ^ b.pieces[color][type]);
  }
  return somewhere;
}

/// The condition that more hold of the one list than of the other.
Condition differ_in_number(const std::vector<Condition>& a, const std::vector<Condition>& b) {
  const auto counted = [&](const std::vector<Condition>& terms) {
    std::vector<Condition> more_than(a.size() + b.size(), no);
    for (const Condition term : terms) {
      Condition one_less = yes;
      for (Condition& more : more_than) more = more | (term & std::exchange(one_less, more));
    }
    return more_than;
  };
  const std::vector<Condition> left = counted(a);
  const std::vector<Condition> right = counted(b);
  Condition somewhere = no;
  for (std::size_t n = 0; n < left.size(); ++n) somewhere = somewhere | (left[n] ^ right[n]);
  return somewhere;
}

/// The rooks that cannot castle once this move is in the history. It spares a walk through an unknown history for each
/// move. The case of `retrieve` proves that it says the same as the Laws.
Set<Piece> rights_spent_by(Variant variant, const Move& m) {
  if (m.to_.type == PieceType::rook) return Set{m.to_};
  const auto is_at_home = [&](Coordinate c) { return FIDE::own_rank(m.to_.color, c) == 1; };
  if (m.to_.type != PieceType::king) return {};
  if (variant == Variant::standard and not(is_at_home(m.to_.square) and m.to_.square.x == 5)) return {};
  return image(filter(FIDE::squares(), is_at_home), [&](Coordinate c) { return Piece{PieceType::rook, c, m.to_.color}; });
}

/// One case. The player to move has the colour of its subject.
class FastCase {
 public:
  explicit FastCase(const Case& request)
      : state_{request.rules, std::string{description_of(request.about.function).name}},
        about_{request.about},
        subject_{piece_numbered(about_.piece)} {}

  CaseResult run() {
    state_.body_frame = __builtin_dwarf_cfa();
    state_.paths_left = 200'000'000;
    if (explore([&] { settle(); }) != no) give_up("the scope of the theorem cannot be stated");
    if (state_.given_up) throw Undecided{*state_.given_up};
    return {.failures = failures_};
  }

 private:
  [[nodiscard]] const Board& board() const { return unknown_->board(); }
  [[nodiscard]] Color turn() const { return subject_.color; }

  void settle() {
    const bool has_king_given = about_.function == Function::fast_moves;
    const Set<Piece> pieces = unknown_pieces(has_king_given ? std::vector{subject_} : std::vector<Piece>{}, false);
    // A failure here is ignored, since check_records() shows that no valid set of pieces is refused.
    explore([&] { unknown_ = UnknownGame{pieces}; });
    if (not unknown_) give_up("the types of the model refuse every board");
    in_scope_ = squares_differ(pieces) & is_in_scope(board());
    if (not fresh_solver().can_hold({})) give_up("no position meets the assumptions of a case");
    // This is abstract_position(), but with each part explored by itself.
    const AbstractPosition abstract{pieces, turn(), set_of<Piece>([&] { return laws_.rooks_that_may_castle(board()); }),
                                    set_of<Coordinate>([&] { return FIDE::just_crossed(board(), turn()); }), variant_};
    const Words position = reify<Word>(abstract);
    switch (about_.function) {
      case Function::fast_retrieve: return claim_retrieved(abstract, position);
      case Function::fast_count: return claim_counted(position);
      case Function::fast_after: return claim_next_positions(position);
      default: return claim_check_and_moves(position);
    }
  }

  /// Every position in scope has words that stand for it.
  void claim_retrieved(const AbstractPosition& abstract, const Words& position) {
    claim_that(yes, [&] { return retrieve(position) == abstract; });
    const Set<Piece> spent = rights_spent_in(board().history);
    claim_that(yes, [&] { return abstract.castling_rooks == rights_among(abstract.pieces, spent); });
  }

  /// count_moves gives the number of visits that for_each_move makes, and `onto` only leaves visits out.
  void claim_counted(const Words& position) {
    Word onto;
    for (Condition& bit : onto.bits) bit = graph->unknown();
    const std::vector<Visit> visits = visits_onto(position, fast::all_squares);
    const std::vector<Visit> chosen = visits_onto(position, onto);
    const auto counted = std::make_unique<Count>();
    rule_out(explore([&] {
      Count of_path = fast::count_moves(position);
      for (std::vector<Condition>& terms : of_path.terms) {
        for (Condition& term : terms) term = term & path();
      }
      *counted += of_path;
    }));
    for (std::size_t square = 0; square < counted->terms.size(); ++square) {
      fresh_solver();
      std::vector<Condition> terms;
      using Key = std::pair<fast::Square, std::optional<fast::Type>>;
      std::map<Key, std::pair<Tally, Tally>> tallies;
      for (const auto& [move, when] : visits) {
        if (std::cmp_not_equal(move.to, square)) continue;
        terms.push_back(when);
        tallies[{move.from, move.promotion}].first.add(when & onto.bits[square]);
      }
      for (const auto& [move, when] : chosen) {
        if (std::cmp_equal(move.to, square)) tallies[{move.from, move.promotion}].second.add(when);
      }
      rule_out(differ_in_number(counted->terms[square], terms));
      for (const auto& [move, both] : tallies) rule_out((both.first.some ^ both.second.some) | both.second.several);
    }
  }

  /// After each legal move from the subject's square, the words stand for the next position, which is in scope again.
  void claim_next_positions(const Words& position) {
    const Set<Piece> spent = rights_spent_in(board().history);
    const Condition cannot_take_king = truth_of([&] { return is_out_of_check(board(), FIDE::opponent(turn())); });
    const Set<Piece> ours = ours_on(subject_.square);
    for (const auto& [piece, is_there] : ours.members()) {
      const Piece mover = piece;
      const Set<Move> moves = set_of<Move>([&] { return laws_.moves_within_reach(board(), mover); }, is_there);
      for (const Member<Move>& member : moves.members()) {
        const Move& mov = member.value;
        const Condition fails = explore([&] {
          const Board next{laws_.pieces_after(board().board_state, mov), laws_.history_after(board().history, mov)};
          const Color waiting = FIDE::opponent(turn());
          const Set<Piece> rights = rights_among(next.board_state, spent | rights_spent_in(next.history.known_entries()));
          const Words right = reify<Word>({next.board_state, waiting, rights, FIDE::just_crossed(next, waiting), variant_});
          require(~explore([&] { require(~differ(fast::after(position, reify(mov)), right)); }));
          require(~cannot_take_king | truth_of([&] { return is_in_scope_after(mov, next); }));
        });
        // Nearly always that holds even if the move leaves its king in check, which is much quicker to show.
        if (not can_hold(is_there & member.in & fails)) continue;
        rule_out(is_there & fails & set_of<Move>([&] { return laws_.legal_moves(board(), mover); }, is_there).has(mov));
      }
    }
  }

  /// With the king on the subject's square, in_check is right, and for_each_move visits each legal move once, and no
  /// other.
  void claim_check_and_moves(const Words& position) {
    claim_that(yes, [&] { return fast::in_check(position) != is_out_of_check(board(), turn()); });
    const std::vector<Visit> visits = visits_onto(position, fast::all_squares);
    for (const Coordinate square : FIDE::squares()) {
      fresh_solver();
      std::map<decltype(key_of_move({})), Tally> visited;
      Tally any_move;
      for (const auto& [move, when] : visits) {
        if (move.from == reify(square)) visited[key_of_move(move)].add(when);
      }
      Condition some = no;
      Condition twice = no;
      for (const auto& [move, tally] : visited) {
        some = some | tally.some;
        twice = twice | tally.several;
      }
      const Set<Piece> ours = ours_on(square);
      rule_out(twice | (some & ~ours.any()));
      for (const auto& [piece, is_there] : ours.members()) {
        const Piece mover = piece;
        auto others = visited;
        const Set<Move> legal = set_of<Move>([&] { return laws_.legal_moves(board(), mover); }, is_there);
        for (const auto& [mov, is_legal] : legal.members()) {
          const Condition is_visited = std::exchange(others[key_of_move(reify(mov))], {}).some;
          rule_out(is_there & is_legal & ~is_visited);
          rule_out(is_there & ~is_legal & is_visited);
        }
        Condition other = no;
        for (const auto& [move, tally] : others) other = other | tally.some;
        rule_out(is_there & other);
      }
    }
  }

  [[nodiscard]] Set<Piece> ours_on(Coordinate square) const {
    return filter(unknown_->pieces(), square_is(square) and color_is(turn()));
  }

  /// The visits of for_each_move. It is ruled out that it fails, or names a square that is off the board.
  std::vector<Visit> visits_onto(const Words& position, const Word& onto) {
    const auto visits = std::make_unique<std::vector<Visit>>();
    rule_out(explore([&] { *visits = visits_in([&] { fast::for_each_move(position, note_visit, onto); }); }));
    for (const auto& [move, when] : *visits) {
      if (move.from < 0 or move.from > 63 or move.to < 0 or move.to > 63) rule_out(when);
    }
    return *visits;
  }

  [[nodiscard]] Set<Piece> rights_spent_in(const History& history) const {
    return dunion(history, [&](const Move& m) { return rights_spent_by(variant_, m); });
  }
  [[nodiscard]] Set<Piece> rights_spent_in(const std::vector<Move>& moves) const {
    return rights_spent_in(History::of(moves));
  }
  [[nodiscard]] Set<Piece> rights_among(const BoardState& pieces, const Set<Piece>& spent) const {
    return laws_.rooks_that_may_castle({pieces, {}}) - spent;
  }

  /// The set that the code gives. It is ruled out that the code fails where `given` holds.
  template <class T>
  Set<T> set_of(const auto& code, Condition given = yes) {
    const Outcomes<Set<T>> outcomes = outcomes_of<Set<T>>(code);
    rule_out(given & outcomes.fails);
    return outcomes.results.empty() ? Set<T>{} : outcomes.results[0].second;
  }

  void claim_that(Condition given, const auto& test) {
    rule_out(given & explore([&] { require(truth_of(test)); }));
  }

  Solver& fresh_solver() {
    solver_.emplace().assume(in_scope_);
    return *solver_;
  }

  bool can_hold(Condition risk) { return risk != no and failures_.empty() and solver_->can_hold({risk}); }

  /// Notes a game in which the risk holds, if there is one. It prefers one in which the waiting side is not in check.
  void rule_out(Condition risk) {
    if (not can_hold(risk)) return;
    const Condition is_quiet = truth_of([&] { return is_out_of_check(board(), FIDE::opponent(turn())); });
    failures_.push_back(unknown_->candidate(about_, solver_->least_where(risk, {is_quiet})));
    failures_.back().turn = ordinal_of(turn());
  }

  CaseState state_;
  Variant variant_ = state_.rules.variant();
  FIDE::Under laws_{variant_};
  Question about_;
  Piece subject_;
  std::optional<UnknownGame> unknown_;
  Condition in_scope_ = no;
  std::optional<Solver> solver_;
  std::vector<Candidate> failures_;
};

}  // namespace

CaseResult settle_fast_board(const Case& request) {
  // The object lies on the heap, where the guard against side effects does not look.
  return std::make_unique<FastCase>(request)->run();
}

}  // namespace chess_spec::detail::proof
