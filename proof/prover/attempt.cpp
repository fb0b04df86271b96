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
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Enough for each special move.
bool is_among_the_few(Piece p) {
  const bool in_a_corner = p.square.x % 7 == 1 and p.square.y % 7 == 1;
  return p.type == PieceType::king or p.type == PieceType::pawn or (p.type == PieceType::rook and in_a_corner);
}

/// These are also called on tried moves, so they are proved for more boards than those in scope.
bool is_for_any_board(Function function) {
  using enum Function;
  return function == type_based_moves or function == in_check or function == attackers or function == has_moved;
}

/// Under which conditions a call fails, and its postcondition allows a second result.
struct Risks {
  Question question;
  Lit fails;
  Lit is_ambiguous = no;
};

class Attempt {
 public:
  Attempt(const Case& request, const View& view)
      : work_{request.rules, std::string{description_of(request.about.function).name}},
        about_{request.about},
        view_{view},
        subject_{piece_numbered(about_.piece)} {
    work_.audits_patterns = about_.function == Function::type_based_moves;
  }

  Finding run() {
    Finding finding;
    work_.body_frame = __builtin_dwarf_cfa();
    if (explore([&] { finding = settle(); }) != no) give_up("the scope of the theorem cannot be stated");
    if (work_.given_up) throw Undecided{*work_.given_up};
    return finding;
  }

 private:
  [[nodiscard]] bool can_prove() const { return view_.detail == Detail::hidden or view_.detail == Detail::full; }

  Finding settle() {
    assume();
    // The step of the induction needs the real checks on the waiting king. Once asked for, they are remembered.
    const Lit premise = about_.function == Function::move ? is_safe(FIDE::opponent(subject_.color)) : yes;
    use_lemmas();
    const std::vector<Risks> all = risks_of_case();
    if (not fresh_solver().can_hold({premise, is_asked_})) {
      if (can_prove()) give_up("no position meets the assumptions of a case");
      return {};
    }
    for (const Risks& risks : all) {
      // What it knows of the attacks on other squares would only slow it down.
      if (about_.function == Function::attackers) fresh_solver();
      if (can_hold(risks.fails)) return {.failures = {witness_of(risks.question, risks.fails)}};
      if (ambiguous_.empty() and can_hold(risks.is_ambiguous))
        ambiguous_.push_back(witness_of(risks.question, risks.is_ambiguous));
    }
    return {.ambiguous = ambiguous_, .doubt = doubt_.empty() ? missing_audit() : doubt_};
  }

  void assume() {
    const bool on_any_board = is_for_any_board(about_.function);
    std::vector<Piece> given;
    if (needs_its_piece(about_.function)) given.push_back(subject_);
    if (view_.lone_king) given.push_back(*view_.lone_king);
    const Set<Piece> pieces = filter(unknown_pieces(given, on_any_board), [&](Piece p) {
      if (view_.lone_king) return p == *view_.lone_king or p.color != view_.lone_king->color;
      return view_.detail != Detail::few_pieces or p == subject_ or is_among_the_few(p);
    });
    assumed_ = pieces.any() & squares_differ(pieces);
    // check_records shows that this fails for no BoardState.
    explore([&] { unknown_ = UnknownGame{pieces}; });
    if (not unknown_) give_up("the types of the model refuse every board");
    if (not on_any_board) assumed_ = assumed_ & is_in_scope(unknown_->board());
  }

  void use_lemmas() const {
    const auto may_use = [&](Function lemma) {
      return std::ranges::count(description_of(about_.function).lemmas, lemma) > 0;
    };
    const bool hides = view_.detail == Detail::hidden;
    if (about_.function == Function::has_moved) use_has_moved_of_tails();
    if (may_use(Function::has_moved)) use_has_moved();
    if (may_use(Function::in_check)) use_in_check();
    if (may_use(Function::in_check) and hides) hide_checks();
    const bool hides_replies = hides and about_.function == Function::game_move;
    if (may_use(Function::possible_moves) and not view_.lone_king)
      use_possible_moves(hides_replies ? std::optional{FIDE::opponent(subject_.color)} : nil);
  }

  [[nodiscard]] Lit is_safe(Color color) const {
    return outcomes_of<bool>([&] { return is_out_of_check(unknown_->board(), color); }).results.at(0).first;
  }

  /// Only Play's questions about the legal moves are asked for either turn.
  [[nodiscard]] const Game& game() const {
    return takes_a_game(about_.function) and not plays_a_move(about_.function) ? unknown_->game()
                                                                               : unknown_->with_turn(subject_.color);
  }

  std::vector<Risks> risks_of_case() {
    if (view_.lone_king or not covers_every_square(about_.function)) return risks_about(subject_);
    std::vector<Risks> all;
    for (const Coordinate square : FIDE::squares()) {
      const std::vector<Risks> some = risks_about({subject_.type, square, subject_.color});
      all.insert(all.end(), some.begin(), some.end());
    }
    return all;
  }

  std::vector<Risks> risks_about(Piece piece) {
    allow_paths();
    if (not takes_a_move(about_.function)) return {risks_of({about_.function, rank_of(piece)}, yes)};
    const auto moves = outcomes_of<Set<Move>>([&] { return moves_for(work_.rules, about_.function, game(), piece); });
    std::vector<Risks> all{{{Function::possible_moves, rank_of(piece)}, moves.fails}};
    is_asked_ = is_asked_ | moves.fails;
    if (moves.results.empty()) return all;
    for (const auto& [mov, is_asked] : moves.results[0].second.members()) {
      if (view_.lone_king and rank_of(mov.to_) != about_.target) continue;
      if (about_.function == Function::game_move)
        std::ranges::copy(risks_of_playing(mov, is_asked), std::back_inserter(all));
      else
        all.push_back(risks_of({about_.function, rank_of(piece), rank_of(mov.to_)}, is_asked));
    }
    return all;
  }

  std::array<Risks, 2> risks_of_playing(const Move& mov, Lit is_asked) {
    // Asked now, this is remembered for all the moves. What is remembered later rests on this one, and is forgotten.
    explore([&] { FIDE::last_move_fits(unknown_->board()); });
    const auto forget = gsl::finally([&, before = work_.calls] { work_.calls = before; });
    const Lit given = view_.lone_king ? is_asked : is_asked & use_move(unknown_->board(), mov);
    const auto risks_in = [&](Function f) { return risks_of({f, rank_of(mov.from), rank_of(mov.to_)}, given); };
    return {risks_in(Function::game_move), risks_in(Function::after)};
  }

  /// The last resort gets more.
  void allow_paths() { work_.paths_left = view_.detail == Detail::few_pieces ? 20'000'000 : 2'000'000; }

  Risks risks_of(Question question, Lit is_asked) {
    is_asked_ = is_asked_ | is_asked;
    first_questions_.try_emplace(question.function, question);
    const auto judge = [&](const auto& result, const auto& post) { require(truth_of([&] { return post(result); })); };
    const Lit fails = explore([&] { ask(work_.rules, game(), question, judge); });
    return {question, is_asked & fails, can_prove() ? is_asked & ambiguity_of(question) : no};
  }

  /// If the postcondition cannot be followed on a rival, that is a doubt, and the case may still be refuted.
  Lit ambiguity_of(Question question) {
    const auto with = [&](Rivals& rivals) {
      const auto judge = [&]<class Result>(const Result& result, const auto& post) {
        rivals.exclude(result, Rivals::Allows<Result>{post});
      };
      return explore([&] { ask(work_.rules, game(), question, judge); });
    };
    const std::optional<std::string> given_up = work_.given_up;
    for (Rivals* const rivals : {&hidden_rivals_, &open_rivals_}) {
      if (not doubt_.empty()) break;
      allow_paths();
      try {
        return with(*rivals);
      } catch (const TooLarge& why) {
        if (rivals == &open_rivals_) doubt_ = why.reason;
      } catch (const Undecided& why) { doubt_ = why.reason; }
      work_.given_up = given_up;
    }
    return no;
  }

  /// Without its AUDIT a function would be judged here, but not when the model runs.
  [[nodiscard]] std::string missing_audit() const {
    for (const auto& [function, question] : first_questions_) {
      const std::string audit = "FIDE::" + postcondition_of(question);
      if (not work_.audits.contains({audited_function(question), audit}))
        return audited_function(question) + " is not called, or has no AUDIT(" + audit + ')';
    }
    return "";
  }

  Solver& fresh_solver() {
    solver_.emplace().assume(assumed_);
    impossible_.clear();
    return *solver_;
  }

  bool can_hold(Lit risk) {
    if (risk == no or impossible_.contains(risk)) return false;
    if (solver_->can_hold({risk})) return true;
    impossible_.insert(risk);
    solver_->assume(~risk);
    return false;
  }

  /// Prefers a position that a game could have, and that is not drawn for want of material.
  Witness witness_of(Question question, Lit risk) {
    // No game is made of an attempt that hides the checks: it is tried again without.
    if (view_.detail == Detail::hidden) return {question};
    allow_paths();
    std::vector<Lit> wishes{is_in_scope(unknown_->board()), is_safe(FIDE::opponent(subject_.color))};
    if (question.function == Function::has_moved)
      wishes.push_back(unknown_->pieces().has(piece_numbered(question.piece)));
    if (takes_a_game(question.function)) wishes.push_back(filter(unknown_->pieces(), type_is(PieceType::rook)).any());
    Witness witness = unknown_->witness(question, solver_->least_where(risk, wishes));
    if (plays_a_move(question.function)) witness.turn = rank_of(subject_.color);
    return witness;
  }

  Work work_;
  Question about_;
  View view_;
  Piece subject_;
  std::optional<UnknownGame> unknown_;
  Rivals hidden_rivals_{true};
  Rivals open_rivals_{false};
  Lit assumed_ = no;
  Lit is_asked_ = no;  ///< there is a call to make
  std::map<Function, Question> first_questions_;
  std::optional<Solver> solver_;
  std::set<Lit> impossible_;
  std::vector<Witness> ambiguous_;
  std::string doubt_;
};

}  // namespace

Finding attempt(const Case& request, const View& view) {
  // On the heap, since the guard against side effects would take its fields for variables of the model.
  return std::make_unique<Attempt>(request, view)->run();
}

}  // namespace chess_spec::detail::proof
