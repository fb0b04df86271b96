#include "chess_spec/proof/prover/fast/claims.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/fast/after.hpp"
#include "chess_spec/fast/geometry.hpp"
#include "chess_spec/fast/moves.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/fast/any_position.hpp"
#include "chess_spec/proof/prover/fast/word.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::detail::proof {
namespace {

using traces::AbstractPosition, traces::reify, traces::retrieve;
using Words = fast::BasicPosition<Word>;

/// For each move, as its target, its origin and its promotion, the conditions that it is visited once or more often.
using Visited = std::map<std::tuple<fast::Square, fast::Square, std::optional<fast::Type>>, Tally>;

Tally& tally_of(Visited& visited, fast::Move move) { return visited[{move.to, move.from, move.promotion}]; }

bool is_on_the_board(fast::Move move) {
  return std::min(move.from, move.to) >= 0 and std::max(move.from, move.to) < 64;
}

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

/// The rooks that cannot castle after this history. With it the rights after a move need no new walk through an unknown
/// history. Claims::retrieved() proves that it agrees with the Laws.
Set<Piece> rights_spent(Variant variant, const History& history) {
  return dunion(history, [&](const Move& m) -> Set<Piece> {
    const Piece moved = m.to_;
    if (moved.type == PieceType::rook) return Set{moved};
    const auto is_on_first_rank = [&](Coordinate c) { return FIDE::own_rank(moved.color, c) == 1; };
    const bool is_back_home = is_on_first_rank(moved.square) and moved.square.x == 5;
    if (moved.type != PieceType::king or (variant == Variant::standard and not is_back_home)) return {};
    return image(filter(FIDE::squares(), is_on_first_rank), [&](Coordinate c) {
      return Piece{PieceType::rook, c, moved.color};
    });
  });
}

/// What the theorem says in one variant. Each claim is about the words that stand for the unknown position.
class Claims {
 public:
  Claims(Variant variant, AnyPosition& any)
      : variant_{variant},
        any_{any},
        // This is abstract_position(), with each part explored by itself.
        abstract_{board_.board_state, any.turn(),
                  any.set_of<Piece>([&] { return laws_.rooks_that_may_castle(board_); }),
                  any.set_of<Coordinate>([&] { return FIDE::just_crossed(board_, any.turn()); }), variant} {}

  /// The retrieve function gives the position back. So every position has words that stand for it.
  void retrieved() {
    any_.claim([&] { return retrieve(words_) == abstract_; });
    const Set<Piece> spent = rights_spent(variant_, board_.history);
    any_.claim([&] { return abstract_.castling_rooks == unmoved_rights(board_.board_state) - spent; });
  }

  /// LegalMoves keeps its position, and in_check is right.
  void check() {
    any_.rule_out(explore([&] { require(~differ(fast::LegalMoves{words_}.position(), words_)); }));
    any_.claim([&] { return fast::LegalMoves{words_}.in_check() != is_out_of_check(board_, any_.turn()); });
  }

  /// for_each visits each legal move once, and no other move.
  void moves() {
    const std::vector<Visit> visits = visits_of({}, fast::all_squares);
    for (const Coordinate square : FIDE::squares()) {
      any_.change_subject();
      Visited visited;
      for (const auto& [move, when] : visits) {
        if (move.from == reify(square)) tally_of(visited, move).add(when);
      }
      Condition has_mover = no;
      for (const Member<Piece>& mover : any_.ours_on(square)) {
        moves_of(mover, visited);
        has_mover = has_mover | mover.in;
      }
      Condition is_wrong = no;
      for (const auto& [move, times] : visited) is_wrong = is_wrong | times.several | (times.some & ~has_mover);
      any_.rule_out(is_wrong);
    }
  }

  /// size gives the number of those visits. They are counted square by square.
  void counted() {
    const std::vector<Visit> visits = visits_of({}, fast::all_squares);
    const auto number = std::make_unique<Count>();
    any_.rule_out(explore([&] { *number += only_on_this_path(fast::LegalMoves{words_}.size()); }));
    Count right{number->taken_off, {}};  // what is taken off one side is added to the other
    for (const auto& [move, when] : visits) {
      if (is_on_the_board(move)) right.terms.at(static_cast<std::size_t>(move.to)).push_back(when);
    }
    for (std::size_t square = 0; square < right.terms.size(); ++square) {
      any_.change_subject();
      any_.rule_out(differ_in_number(number->terms[square], right.terms[square]));
    }
  }

  /// With a type and some squares, for_each makes just those of its visits that fit.
  void chosen(fast::Type type) {
    Word onto;
    for (Condition& bit : onto.bits) bit = graph->unknown();
    Visited right;
    Visited visited;
    for (const auto& [move, when] : visits_of({}, fast::all_squares)) {
      if (not is_on_the_board(move)) continue;
      const Condition fits = has_any(words_.ours(type) & fast::bit(move.from)) & has_any(onto & fast::bit(move.to));
      tally_of(right, move).add(when & fits);
      tally_of(visited, move);
    }
    for (const auto& [move, when] : visits_of(type, onto)) tally_of(visited, move).add(when);
    fast::Square target = 0;
    for (const auto& [move, times] : visited) {
      if (std::exchange(target, std::get<0>(move)) != std::get<0>(move)) any_.change_subject();
      any_.rule_out((times.some ^ right[move].some) | times.several);
    }
  }

  /// After a legal move from this square the words stand for the next position. That is in scope again, unless the
  /// waiting side was in check and so could lose its king.
  void next_positions(Coordinate square) {
    const Set<Piece> spent = rights_spent(variant_, board_.history);
    const Condition keeps_kings = any_.is_waiting_king_safe();
    for (const Member<Piece>& mover : any_.ours_on(square)) {
      any_.change_subject();
      const auto tried = any_.set_of<Move>([&] { return laws_.moves_within_reach(board_, mover.value); }, mover.in);
      for (const Member<Move>& mov : tried.members()) {
        const auto [is_wrong, leaves_scope] = risks_after(mov.value, spent);
        for (const Condition risk : {is_wrong, keeps_kings & leaves_scope}) {
          // Whether the move leaves its king in check takes long to work out, and seldom matters.
          if (any_.can_hold(mover.in & mov.in & risk))
            any_.rule_out(mover.in & legal_moves_of(mover).has(mov.value) & risk);
        }
      }
    }
  }

 private:
  Set<Move> legal_moves_of(const Member<Piece>& mover) {
    return any_.set_of<Move>([&] { return laws_.legal_moves(board_, mover.value); }, mover.in);
  }

  /// Where the mover stands, the moves that are visited from its square are its legal ones.
  void moves_of(const Member<Piece>& mover, Visited others) {
    const Set<Move> legal = legal_moves_of(mover);
    for (const auto& [mov, is_legal] : legal.members()) {
      const Condition is_visited = std::exchange(tally_of(others, reify(mov)), {}).some;
      any_.rule_out(mover.in & (is_legal ^ is_visited));
    }
    Condition has_other = no;
    for (const auto& [move, times] : others) has_other = has_other | times.some;
    any_.rule_out(mover.in & has_other);
  }

  /// The visits of for_each. It claims that this does not fail, nor name a square that is off the board.
  std::vector<Visit> visits_of(std::optional<fast::Type> type, const Word& onto) {
    const auto visits = std::make_unique<std::vector<Visit>>();
    any_.rule_out(
        explore([&] { *visits = visits_in([&] { fast::LegalMoves{words_}.for_each(note_visit, type, onto); }); }));
    for (const auto& [move, when] : *visits) {
      if (not is_on_the_board(move)) any_.rule_out(when);
    }
    return *visits;
  }

  /// The rights of a board that has no history.
  [[nodiscard]] Set<Piece> unmoved_rights(const BoardState& pieces) const {
    return laws_.rooks_that_may_castle({pieces, {}});
  }

  /// The conditions that fast::after is wrong about this move, and that the move leads out of scope.
  [[nodiscard]] std::pair<Condition, Condition> risks_after(const Move& mov, const Set<Piece>& spent) const {
    const auto next_board = [&] {
      return Board{laws_.pieces_after(board_.board_state, mov), laws_.history_after(board_.history, mov)};
    };
    const Condition is_wrong = explore([&] {
      const Board next = next_board();
      const Color turn = FIDE::opponent(any_.turn());
      const Set<Piece> rights =
          unmoved_rights(next.board_state) - spent - rights_spent(variant_, History::of(next.history.known_entries()));
      const Words right = reify<Word>({next.board_state, turn, rights, FIDE::just_crossed(next, turn), variant_});
      require(~explore([&] { require(~differ(fast::after(words_, reify(mov)), right)); }));
    });
    return {is_wrong, explore([&] { require(truth_of([&] { return is_in_scope_after(mov, next_board()); })); })};
  }

  Variant variant_;
  FIDE::Under laws_{variant_};
  AnyPosition& any_;
  const Board& board_ = any_.board();
  AbstractPosition abstract_;
  Words words_ = reify<Word>(abstract_);
};

/// The player to move has the colour of the case's subject.
std::optional<Candidate> refutation_of(Question about) {
  const Piece subject = piece_numbered(about.piece);
  // With the king's square known, the solver has only its eight lines to think about.
  const auto given = about.function == Function::fast_moves ? std::vector{subject} : std::vector<Piece>{};
  const auto any = std::make_unique<AnyPosition>(subject.color, given);
  // Most formulas are the same in both variants, and are ruled out once.
  for (const Variant variant : {Variant::standard, Variant::chess960}) {
    current_case->rules = Rules::fide().in(variant);
    Claims claims{variant, *any};
    if (about.function == Function::fast_retrieve) claims.retrieved();
    if (about.function == Function::fast_count) claims.counted();
    if (about.function == Function::fast_choice) claims.chosen(reify(subject.type));
    if (about.function == Function::fast_after) claims.next_positions(subject.square);
    if (about.function == Function::fast_moves) {
      claims.check();
      claims.moves();
    }
    if (any->refutation()) break;
  }
  return any->refutation();
}

}  // namespace

CaseResult settle_fast_board(Question about) {
  // What changes during the case lies on the heap, where the guard against side effects does not look.
  const auto state = std::make_unique<CaseState>(Rules::fide(), std::string{description_of(about.function).name});
  state->body_frame = __builtin_dwarf_cfa();
  state->paths_left = 100'000'000;
  std::optional<Candidate> refutation;
  if (explore([&] { refutation = refutation_of(about); }) != no) give_up("the theorem cannot be stated");
  if (state->given_up) throw Undecided{*state->given_up};
  if (not refutation) return {};
  refutation->question = about;
  return {.failures = {*refutation}};
}

}  // namespace chess_spec::detail::proof
