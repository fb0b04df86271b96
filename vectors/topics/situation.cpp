#include "chess_spec/vectors/topics/situation.hpp"

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/vectors/question.hpp"
#include "chess_spec/vectors/tempting_moves.hpp"

namespace chess_spec::detail::vectors {

Situation::Situation(Rules rules, const Question& question)
    : rules{rules},
      positions{properties::positions_of(rules, question)},
      legal{Play{rules}.legal_moves(game())},
      illegal{tempting_moves(rules.variant(), game()) - legal},
      checkers{FIDE::checks_on(pieces(), game().turn)} {}

Wing Situation::wing_of(const Move& mov) const {
  const int last_queenside_file = laws().is_castling(pieces(), mov) ? mov.from.square.x : 4;
  return mov.to_.square.x <= last_queenside_file ? Wing::queenside : Wing::kingside;
}

}  // namespace chess_spec::detail::vectors
