#include "chess_spec/proof/prover/fast/any_position.hpp"

#include <vector>

#include "chess_spec/proof/prover/unknown_game.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#include "chess_spec/proof/symbolic/set.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

AnyPosition::AnyPosition(Color turn, const std::vector<Piece>& given) : turn_{turn} {
  const Set<Piece> pieces = unknown_pieces(given, /*with_pawns_on_end_ranks=*/false);
  // A failure here is ignored, since check_records() shows that no valid set of pieces is refused.
  explore([&] { unknown_ = UnknownGame{pieces}; });
  if (not unknown_) give_up("the types of the model refuse every board");
  in_scope_ = squares_differ(pieces) & is_in_scope(board());
  if (not can_hold(yes)) give_up("no position meets the assumptions of a case");
}

Members<Piece> AnyPosition::ours_on(Coordinate square) const {
  return filter(unknown_->pieces(), square_is(square) and color_is(turn_)).members();
}

Condition AnyPosition::is_waiting_king_safe() const {
  return truth_of([&] { return is_out_of_check(board(), FIDE::opponent(turn_)); });
}

bool AnyPosition::can_hold(Condition risk) {
  if (risk == no or refutation_ or ruled_out_.contains(risk)) return false;
  if (not solver_) solver_.emplace().assume(in_scope_);
  if (solver_->can_hold({risk})) return true;
  ruled_out_.insert(risk);
  solver_->assume(~risk);  // this helps with the later ones
  return false;
}

void AnyPosition::rule_out(Condition risk) {
  if (not can_hold(risk)) return;
  refutation_ = unknown_->candidate({}, solver_->least_where(risk, {is_waiting_king_safe()}));
  refutation_->turn = ordinal_of(turn_);
}

}  // namespace chess_spec::detail::proof
