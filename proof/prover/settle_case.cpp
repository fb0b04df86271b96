#include "chess_spec/proof/prover/settle_case.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/attempt.hpp"
#include "chess_spec/proof/prover/fast/claims.hpp"
#include "chess_spec/proof/prover/records.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Looks for a better candidate than `guess`. A lemma lets the legal moves be any set, and a failure for some set need
/// not be one for the real set. A side with only its king has few enough moves to work them out, and can still be
/// mated and stalemated.
std::optional<Candidate> with_a_lone_king(Rules rules, const Candidate& guess) {
  const Piece subject = piece_numbered(guess.question.piece);
  const bool is_about_replies = plays_a_move(guess.question.function);
  const Color color = is_about_replies ? FIDE::opponent(subject.color) : Numbering<Color>::value(guess.turn);
  for (unsigned number = 0; number < Numbering<Coordinate>::count; ++number) {
    const Piece king{PieceType::king, Numbering<Coordinate>::value(number), color};
    if (is_about_replies and king.square == subject.square) continue;
    try {
      const CaseResult result = attempt({rules, guess.question}, {Strategy::lone_king, king});
      if (not result.failures.empty()) return result.failures.front();
    } catch (const Undecided&) { return nil; }
  }
  return nil;
}

CaseResult result_of(const Case& request) {
  const Function function = request.about.function;
  if (function == Function::records) {
    const CaseState state{request.rules, std::string{description_of(function).name}};
    explore([] { check_records(); });
    return {};
  }
  if (is_of_the_fast_board(function)) return settle_fast_board(request.about);
  const bool can_hide_checks = std::ranges::count(description_of(function).lemmas, Function::in_check) > 0;
  try {
    if (can_hide_checks and attempt(request, {Strategy::hidden_sets}).is_proof()) return {};
  } catch (const TooLarge&) {
    // The case needs to know more of the checks or the replies than whether there are any.
  }
  CaseResult result;
  try {
    result = attempt(request, {Strategy::full});
  } catch (const TooLarge& why) {
    result = attempt(request, {Strategy::few_pieces});
    result.doubt = why.reason;
  }
  if (takes_a_game(function) and not result.failures.empty()) {
    if (auto exact = with_a_lone_king(request.rules, result.failures.front())) result.failures.push_back(*exact);
  }
  return result;
}

}  // namespace

CaseResult settle_case(const Case& request) {
  try {
    return result_of(request);
  } catch (const Undecided& why) { return {.doubt = why.reason}; }
}

}  // namespace chess_spec::detail::proof
