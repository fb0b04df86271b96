#include "chess_spec/proof/prover/attempt.hpp"

#include <gsl/util>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/lemmas.hpp"
#include "chess_spec/proof/prover/rivals.hpp"
#include "chess_spec/proof/prover/solver.hpp"
#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/subjects.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/quantifiers.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// The pieces of Strategy::few_pieces. They are enough for castling, promotion and en passant.
bool is_one_of_the_few_pieces(Rules rules, Piece p) {
  const bool may_castle =
      (p.square.y == 1 or p.square.y == 8) and (rules.plays_chess960() or p.square.x == 1 or p.square.x == 8);
  return p.type == PieceType::king or p.type == PieceType::pawn or (p.type == PieceType::rook and may_castle);
}

/// The model also calls these functions on the board after a move that it only tries, so they are proved for more
/// boards than those in scope.
bool is_for_any_board(Function function) {
  using enum Function;
  return function == type_based_moves or function == in_check or function == attackers or function == has_moved;
}

/// The two things that may be wrong with a call, each as the condition on the game under which it is so.
struct Risks {
  Question question;
  Condition fails;              ///< the call breaks a contract, or its result breaks the postcondition
  Condition is_ambiguous = no;  ///< the postcondition allows a second result
};

class Attempt {
 public:
  Attempt(const Case& request, const Plan& plan)
      : state_{request.rules, std::string{description_of(request.about.function).name}},
        about_{request.about},
        plan_{plan},
        subject_{piece_numbered(about_.piece)} {
    state_.audits_patterns = about_.function == Function::type_based_moves;
  }

  CaseResult run() {
    CaseResult result;
    state_.body_frame = __builtin_dwarf_cfa();
    const Condition fails_outside_a_call = explore([&] { result = settle(); });
    if (fails_outside_a_call != no) give_up("the scope of the theorem cannot be stated");
    if (state_.given_up) throw Undecided{*state_.given_up};
    return result;
  }

 private:
  [[nodiscard]] bool can_prove() const {
    return plan_.strategy == Strategy::hidden_sets or plan_.strategy == Strategy::full;
  }

  /// Gathers the risks of every call of the case, and asks the solver about each.
  CaseResult settle() {
    make_unknown_game();
    // The induction over a game needs the real checks on the waiting king. They are asked for before a lemma can hide
    // them, and are then remembered.
    const Condition premise = about_.function == Function::move ? is_safe(FIDE::opponent(subject_.color)) : yes;
    use_lemmas();
    const std::vector<Risks> all = risks_of_case();
    if (not fresh_solver().can_hold({premise, is_asked_})) {
      if (can_prove()) give_up("no position meets the assumptions of a case");
      return {};
    }
    for (const Risks& risks : all) {
      // What the solver has learnt of the attacks on other squares would only slow it down.
      if (about_.function == Function::attackers) fresh_solver();
      if (can_hold(risks.fails)) return {.failures = {candidate_for(risks.question, risks.fails)}};
      if (ambiguous_.empty() and can_hold(risks.is_ambiguous))
        ambiguous_.push_back(candidate_for(risks.question, risks.is_ambiguous));
    }
    return {.ambiguous = ambiguous_, .doubt = doubt_.empty() ? missing_audit() : doubt_};
  }

  /// Sets `unknown_` up, and notes in `assumed_` what the theorem assumes of it.
  void make_unknown_game() {
    const bool on_any_board = is_for_any_board(about_.function);
    std::vector<Piece> given;
    if (needs_its_piece(about_.function)) given.push_back(subject_);
    if (plan_.lone_king) given.push_back(*plan_.lone_king);
    const Set<Piece> pieces = filter(unknown_pieces(given, on_any_board), [&](Piece p) {
      if (plan_.lone_king) return p == *plan_.lone_king or p.color != plan_.lone_king->color;
      return plan_.strategy != Strategy::few_pieces or p == subject_ or is_one_of_the_few_pieces(state_.rules, p);
    });
    assumed_ = pieces.any() & squares_differ(pieces);
    // A failure here is ignored, since check_records() shows that no valid set of pieces is refused.
    explore([&] { unknown_ = UnknownGame{pieces}; });
    if (not unknown_) give_up("the types of the model refuse every board");
    if (not on_any_board) assumed_ = assumed_ & is_in_scope(unknown_->board());
  }

  void use_lemmas() const {
    const auto may_use = [&](Function lemma) {
      return std::ranges::count(description_of(about_.function).lemmas, lemma) > 0;
    };
    const bool hides = plan_.strategy == Strategy::hidden_sets;
    if (about_.function == Function::has_moved) use_has_moved_of_tails();
    if (may_use(Function::has_moved)) use_has_moved();
    if (may_use(Function::in_check)) use_in_check();
    if (may_use(Function::in_check) and hides) hide_checks();
    const bool hides_replies = hides and about_.function == Function::game_move;
    if (may_use(Function::possible_moves) and not plan_.lone_king)
      use_possible_moves(hides_replies ? std::optional{FIDE::opponent(subject_.color)} : nil);
  }

  /// The condition that this side is not in check.
  [[nodiscard]] Condition is_safe(Color color) const {
    return outcomes_of<bool>([&] { return is_out_of_check(unknown_->board(), color); }).results.at(0).first;
  }

  /// The game to call the function on. Play's questions about the legal moves are asked for either turn, and all others
  /// with the subject's side to move.
  [[nodiscard]] const Game& game() const {
    return takes_a_game(about_.function) and not plays_a_move(about_.function) ? unknown_->game()
                                                                               : unknown_->with_turn(subject_.color);
  }

  std::vector<Risks> risks_of_case() {
    if (plan_.lone_king or not covers_every_square(about_.function)) return risks_about(subject_);
    std::vector<Risks> all;
    for (const Coordinate square : FIDE::squares()) {
      const std::vector<Risks> some = risks_about({subject_.type, square, subject_.color});
      all.insert(all.end(), some.begin(), some.end());
    }
    return all;
  }

  /// The risks of the call about this piece, or of the calls about each of its moves.
  std::vector<Risks> risks_about(Piece piece) {
    allow_paths();
    if (not takes_a_move(about_.function)) return {risks_of({about_.function, ordinal_of(piece)}, yes)};
    const auto moves = outcomes_of<Set<Move>>([&] { return moves_for(state_.rules, about_.function, game(), piece); });
    std::vector<Risks> all{{{Function::possible_moves, ordinal_of(piece)}, moves.fails}};
    is_asked_ = is_asked_ | moves.fails;
    if (moves.results.empty()) return all;
    for (const auto& [mov, is_asked] : moves.results[0].second.members()) {
      if (plan_.lone_king and ordinal_of(mov.to_) != about_.target) continue;
      if (about_.function == Function::game_move)
        std::ranges::copy(risks_of_playing(mov, is_asked), std::back_inserter(all));
      else
        all.push_back(risks_of({about_.function, ordinal_of(piece), ordinal_of(mov.to_)}, is_asked));
    }
    return all;
  }

  /// The risks of GM`move and of Play`after for one move.
  std::array<Risks, 2> risks_of_playing(const Move& mov, Condition is_asked) {
    // This call is made first, so that it stays remembered for all the moves.
    explore([&] { FIDE::last_move_fits(unknown_->board()); });
    // What is remembered from here on holds only for this move, and is forgotten after it.
    const auto forget = gsl::finally([&, before = state_.calls]() mutable { state_.calls = std::move(before); });
    const Condition given = plan_.lone_king ? is_asked : is_asked & use_move(unknown_->board(), mov);
    const auto risks_in = [&](Function f) { return risks_of({f, ordinal_of(mov.from), ordinal_of(mov.to_)}, given); };
    return {risks_in(Function::game_move), risks_in(Function::after)};
  }

  /// Renews the budget of paths. Strategy::few_pieces is the last resort, and so gets more.
  void allow_paths() { state_.paths_left = plan_.strategy == Strategy::few_pieces ? 20'000'000 : 2'000'000; }

  /// The risks of one call, which the theorem makes only where `is_asked` holds.
  Risks risks_of(Question question, Condition is_asked) {
    is_asked_ = is_asked_ | is_asked;
    first_questions_.try_emplace(question.function, question);
    const auto judge = [&](const auto& result, const auto& post) { require(truth_of([&] { return post(result); })); };
    const Condition fails = explore([&] { ask(state_.rules, game(), question, judge); });
    return {question, is_asked & fails, can_prove() ? is_asked & ambiguity_of(question) : no};
  }

  /// The condition that the postcondition allows a second result. If the prover cannot follow the postcondition on a
  /// rival result, that is noted as a doubt, and the case may still be refuted.
  Condition ambiguity_of(Question question) {
    const auto tried_on = [&](Rivals& rivals) {
      const auto judge = [&]<class Result>(const Result& result, const auto& post) {
        rivals.exclude(result, Rivals::Allows<Result>{post});
      };
      return explore([&] { ask(state_.rules, game(), question, judge); });
    };
    const std::optional<std::string> given_up = state_.given_up;
    for (Rivals* const rivals : {&hidden_rivals_, &open_rivals_}) {
      if (not doubt_.empty()) break;
      allow_paths();
      try {
        return tried_on(*rivals);
      } catch (const TooLarge& why) {
        if (rivals == &open_rivals_) doubt_ = why.reason;
      } catch (const Undecided& why) { doubt_ = why.reason; }
      state_.given_up = given_up;
    }
    return no;
  }

  /// Says which function lacks its AUDIT, or gives "". Such a function would be judged here, but not when the model
  /// runs.
  [[nodiscard]] std::string missing_audit() const {
    for (const auto& [function, question] : first_questions_) {
      const std::string audit = audit_of(question);
      if (not state_.audits.contains({audited_function(question), audit}))
        return audited_function(question) + " is not called, or has no AUDIT(" + audit + ')';
    }
    return "";
  }

  Solver& fresh_solver() {
    solver_.emplace().assume(assumed_);
    impossible_.clear();
    return *solver_;
  }

  /// Asks the solver. A risk that cannot hold is assumed false from then on, which helps with the later ones.
  bool can_hold(Condition risk) {
    if (risk == no or impossible_.contains(risk)) return false;
    if (solver_->can_hold({risk})) return true;
    impossible_.insert(risk);
    solver_->assume(~risk);
    return false;
  }

  /// A game in which the risk holds. It prefers a position that a game could have, and that is not drawn for want of
  /// material.
  Candidate candidate_for(Question question, Condition risk) {
    // An attempt with hidden sets needs no game, since the case is then tried again without them.
    if (plan_.strategy == Strategy::hidden_sets) return {question};
    allow_paths();
    std::vector<Condition> wishes{is_in_scope(unknown_->board()), is_safe(FIDE::opponent(subject_.color))};
    if (question.function == Function::has_moved)
      wishes.push_back(unknown_->pieces().has(piece_numbered(question.piece)));
    if (takes_a_game(question.function)) wishes.push_back(filter(unknown_->pieces(), type_is(PieceType::rook)).any());
    Candidate candidate = unknown_->candidate(question, solver_->least_where(risk, wishes));
    if (plays_a_move(question.function)) candidate.turn = ordinal_of(subject_.color);
    return candidate;
  }

  CaseState state_;
  Question about_;
  Plan plan_;
  Piece subject_;
  std::optional<UnknownGame> unknown_;
  Rivals hidden_rivals_{/*hides_sets=*/true};
  Rivals open_rivals_{/*hides_sets=*/false};
  Condition assumed_ = no;                        ///< what the theorem assumes of the unknown game
  Condition is_asked_ = no;                       ///< that the case makes any call at all
  std::map<Function, Question> first_questions_;  ///< one for each function that was called
  std::optional<Solver> solver_;
  std::set<Condition> impossible_;  ///< the risks that the solver has ruled out
  std::vector<Candidate> ambiguous_;
  std::string doubt_;
};

}  // namespace

CaseResult attempt(const Case& request, const Plan& plan) {
  // The object lies on the heap. On the stack, the guard against side effects would take its fields for variables of
  // the model.
  return std::make_unique<Attempt>(request, plan)->run();
}

}  // namespace chess_spec::detail::proof
