#include "chess_spec/proof/prover/settle_case.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/attempt.hpp"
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

/// A failure for some set of legal moves need not be one for the real set. A side with only its king has few enough
/// moves to work them out, and can be mated and stalemated.
std::optional<Witness> with_a_lone_king(Rules rules, const Witness& guess) {
  const Piece subject = piece_numbered(guess.question.piece);
  const bool is_about_replies = plays_a_move(guess.question.function);
  const Color color = is_about_replies ? FIDE::opponent(subject.color) : Numbering<Color>::value(guess.turn);
  for (unsigned number = 0; number < Numbering<Coordinate>::count; ++number) {
    const Piece king{PieceType::king, Numbering<Coordinate>::value(number), color};
    if (is_about_replies and king.square == subject.square) continue;
    try {
      const Finding finding = attempt({rules, guess.question}, {Detail::lone_king, king});
      if (not finding.failures.empty()) return finding.failures.front();
    } catch (const Undecided&) { return nil; }
  }
  return nil;
}

Finding finding_of(const Case& request) {
  const Function function = request.about.function;
  if (function == Function::records) {
    const Work state{request.rules, std::string{description_of(function).name}};
    explore([] { check_records(); });
    return {};
  }
  try {
    if (std::ranges::count(description_of(function).lemmas, Function::in_check) > 0 and
        attempt(request, {Detail::hidden}).is_proof())
      return {};
  } catch (const TooLarge&) {
    // It needs to know more of the checks or the replies than whether there are any.
  }
  Finding finding;
  try {
    finding = attempt(request, {Detail::full});
  } catch (const TooLarge& why) {
    finding = attempt(request, {Detail::few_pieces});
    finding.doubt = why.reason;
  }
  if (takes_a_game(function) and not finding.failures.empty()) {
    if (auto exact = with_a_lone_king(request.rules, finding.failures.front())) finding.failures.push_back(*exact);
  }
  return finding;
}

}  // namespace

Finding search(const Case& request) {
  try {
    return finding_of(request);
  } catch (const Undecided& why) { return {.doubt = why.reason}; }
}

}  // namespace chess_spec::detail::proof
