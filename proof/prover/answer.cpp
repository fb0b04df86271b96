#include "chess_spec/proof/prover/answer.hpp"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/catalogue/provable.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/proof/prover/lemmas.hpp"
#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/prover/wishes.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Gives each call its function, if the prover has that one.
void link_calls(expressions::Expression& expression) {
  static const auto by_signature = [] {
    std::map<std::string, catalogue::Function, std::less<>> all;
    for (const catalogue::Function& function : catalogue::list_provable_functions())
      all.emplace(function.signature(), function);
    return all;
  }();
  if (expression.form == expressions::Form::call) {
    const auto found = by_signature.find(expression.name);
    expression.function = found == by_signature.end() ? nullptr : &found->second;
    expression.name.resize(expression.name.find(':'));
  }
  for (expressions::Expression& part : expression.parts) link_calls(part);
}

class Inquirer {
 public:
  explicit Inquirer(const Inquiry& inquiry)
      : state_{inquiry.rules, /*subject=*/""},
        inquiry_{inquiry},
        turn_{Numbering<Color>::value(inquiry.region.turn)},
        is_about_a_move_{inquiry.expression.is_about_a_move()} {
    // An assertion sees the model as a replay does, so that a published defect gives its wrong answer.
    state_.audits_anything = false;
  }

  Answer run() {
    state_.body_frame = __builtin_dwarf_cfa();
    try {
      if (explore([&] { look(); }) != no) give_up("the positions in scope cannot be stated");
      if (state_.given_up) throw Undecided{*state_.given_up};
    } catch (const TooLarge& why) {
      // Nothing has been settled, since each target catches this itself.
      answer_.open = inquiry_.region.targets;
      answer_.why_open = why.reason;
      if (is_quick() and is_about_a_move_) answer_.doubt = why.reason;
    } catch (const Undecided& why) { answer_.doubt = why.reason; }
    for (const Function lemma : {Function::in_check, Function::has_moved, Function::possible_moves}) {
      if (state_.lemmas_used.contains(std::string{description_of(lemma).name})) answer_.lemmas.insert(lemma);
    }
    if (state_.lemmas_used.contains(hidden_checks_lemma)) answer_.lemmas.insert(Function::in_check);
    answer_.has_left_replies_open = state_.lemmas_used.contains(hidden_replies_lemma);
    if (answer_.has_left_replies_open) answer_.lemmas.insert(Function::possible_moves);
    return answer_;
  }

 private:
  [[nodiscard]] const Game& game() const { return unknown_->with_turn(turn_); }

  [[nodiscard]] bool is_quick() const { return inquiry_.look == Look::quick; }

  void look() {
    allow_paths();
    assume_the_scope();
    use_has_moved();
    use_in_check();
    if (is_quick()) hide_checks();
    if (inquiry_.look != Look::exact) hide_replies();
    const auto mover = is_about_a_move_ ? std::optional{piece_numbered(inquiry_.region.given.front())} : nil;
    // Under other rules the theorem legal-moves may be false.
    if (inquiry_.rules == Rules::fide().in(inquiry_.rules.variant())) use_legal_moves_but_for(game().board, mover);
    if (mover) return look_at_moves(*mover);
    settle(0, [&] { look_at(nil, yes); });
  }

  void assume_the_scope() {
    std::vector<Piece> given;
    for (const unsigned number : inquiry_.region.given) given.push_back(piece_numbered(number));
    const Set<Piece> pieces = unknown_pieces(given, /*with_pawns_on_end_ranks=*/false);
    explore([&] { unknown_ = UnknownGame{pieces}; });
    if (not unknown_) give_up("the types of the model refuse every board");
    const Board& board = unknown_->board();
    // The last two are explored apart, or else the checks would be looked at again for each last move.
    assumed_ = squares_differ(pieces) & truth_of([&] { return has_pieces_in_scope(board); });
    assumed_ = assumed_ & truth_of([&] { return may_have_its_last_move(inquiry_.rules, board); });
    assumed_ = assumed_ & truth_of([&] { return is_out_of_check(board, FIDE::opponent(turn_)); });
    // A first region must not be empty, or nothing would be proved. A part of one may be, with its kings side by side.
    if (is_quick() and not solver().can_hold({})) give_up("no position is in scope");
  }

  void look_at_moves(Piece piece) {
    const auto moves = outcomes_of<Set<Move>>([&] { return BM{inquiry_.rules}.possible_moves(game().board, piece); });
    const Set<Move> possible = moves.results.empty() ? Set<Move>{} : moves.results[0].second;
    if (is_quick()) {
      for (const auto& [mov, is_possible] : possible.members()) {
        if (mov.from == piece) settle(ordinal_of(mov.to_), [&, m = mov, in = is_possible] { look_at(m, in); });
      }
      // The piece itself stands for the failure, and is no move's target.
      if (can_hold(moves.fails)) answer_.open.push_back(ordinal_of(piece));
      return;
    }
    for (const unsigned target : inquiry_.region.targets) {
      settle(target, [&] {
        if (target == ordinal_of(piece)) return note_trouble(moves.fails, target);
        const Move mov{piece, piece_numbered(target)};
        look_at(mov, possible.has(mov) & ~moves.fails);
      });
    }
  }

  /// Has `work` deal with one target, which stays open if that is too much. A set-up ends the inquiry.
  void settle(unsigned target, const auto& work) {
    if (has_a_set_up_) return;
    allow_paths();
    try {
      // The limit may have left a remembered condition half made, so nothing more is built on these formulas.
      if (graph->is_full()) give_up_on_size("the formula has over two million gates");
      work();
    } catch (const TooLarge& why) {
      answer_.open.push_back(target);
      answer_.why_open = why.reason;
      state_.given_up.reset();
    }
  }

  /// A formula about the moves of a king whose square is unknown is some fifty times as large. So until a king is
  /// given, it is better to stop early, and to be asked again for each square.
  void allow_paths() { state_.paths_left = inquiry_.region.is_cut ? 20'000'000 : 3'000'000; }

  /// `is_asked` is the condition that the move is legal.
  void look_at(const std::optional<Move>& mov, Condition is_asked) {
    if (is_asked == no) return;
    AnyOf truth;
    const Condition fails = explore([&] {
      if (evaluate(inquiry_.expression, {inquiry_.rules, &game(), mov}).truth()) truth.add(path());
    });
    const Condition is_true = truth.holds() & ~fails;
    const Condition sought = is_asked & (inquiry_.seeks_truth ? is_true : ~is_true);
    const Condition trouble = inquiry_.seeks_truth ? is_asked & fails : no;
    const unsigned target = mov ? ordinal_of(mov->to_) : 0;
    if (is_quick() or state_.lemmas_used.contains(hidden_replies_lemma)) {
      if (can_hold(sought | trouble)) answer_.open.push_back(target);
      return;
    }
    note_example(sought, ~fails, target);
    if (not has_a_set_up_) note_trouble(trouble, target);
  }

  void note_example(Condition sought, Condition has_a_value, unsigned target) {
    if (not can_hold(sought)) return;
    const Condition set_up = sought & wishes().is_a_set_up;
    has_a_set_up_ = solver().can_grant({set_up});
    if (has_a_set_up_ or not(answer_.example or inquiry_.wants_only_set_ups))
      answer_.example = candidate_where(has_a_set_up_ ? set_up : sought, has_a_value, target);
  }

  void note_trouble(Condition trouble, unsigned target) {
    if (inquiry_.wants_trouble and not answer_.trouble and can_hold(trouble))
      answer_.trouble = candidate_where(trouble, wishes().is_a_set_up, target);
  }

  Candidate candidate_where(Condition statement, Condition first_wish, unsigned target) {
    std::vector<Condition> all{first_wish};
    all.insert(all.end(), wishes().looks_natural.begin(), wishes().looks_natural.end());
    const unsigned piece = is_about_a_move_ ? inquiry_.region.given.front() : 0;
    Candidate candidate = unknown_->candidate({.piece = piece, .target = target}, solver().least_where(statement, all));
    candidate.turn = inquiry_.region.turn;
    return candidate;
  }

  const Wishes& wishes() {
    if (not wishes_) {
      allow_paths();
      wishes_ = wishes_for(game());
    }
    return *wishes_;
  }

  Solver& solver() {
    if (not solver_) solver_.emplace().assume(assumed_);
    return *solver_;
  }
  bool can_hold(Condition statement) { return statement != no and solver().can_hold({statement}); }

  CaseState state_;
  const Inquiry& inquiry_;
  Color turn_;
  bool is_about_a_move_;
  std::optional<UnknownGame> unknown_;
  Condition assumed_ = no;
  std::optional<Solver> solver_;
  std::optional<Wishes> wishes_;
  bool has_a_set_up_ = false;
  Answer answer_;
};

}  // namespace

Answer answer_to(Inquiry inquiry) {
  link_calls(inquiry.expression);
  // The object lies on the heap. On the stack, the guard against side effects would take its fields for variables of
  // the model.
  return std::make_unique<Inquirer>(inquiry)->run();
}

}  // namespace chess_spec::detail::proof
