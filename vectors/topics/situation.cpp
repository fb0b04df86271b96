#include "chess_spec/vectors/topics/situation.hpp"

#include <utility>
#include <vector>

#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/vectors/tempting_moves.hpp"

namespace chess_spec::detail::vectors {

Situation::Situation(Rules rules, std::vector<Game> positions)
    : rules{rules},
      positions{std::move(positions)},
      legal{Play{rules}.legal_moves(game())},
      illegal{tempting_moves(rules.variant(), game()) - legal},
      checkers{FIDE::checks_on(pieces(), game().turn)} {}

Wing Situation::wing_of(const Move& mov) const {
  const int last_queenside_file = laws().is_castling(pieces(), mov) ? mov.from.square.x : 4;
  return mov.to_.square.x <= last_queenside_file ? Wing::queenside : Wing::kingside;
}

}  // namespace chess_spec::detail::vectors
