#include "chess_spec/properties/detail/report/why.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/detail/fault.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/rulings.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::properties::detail {
namespace {

Why ruling_on(Variant variant, const Game& game, const Move& mov, const std::string& subject) {
  return {subject + ' ' + traces::detail::by_the_laws(variant, game, mov), game,
          traces::rule_on(variant, game, mov).squares};
}

/// Speaks of a move on which the model and the Laws disagree, if there is one. BM does not know whose turn it is, so
/// the waiting side's moves count too.
std::optional<Why> disputed_move(Rules rules, const Game& game) {
  for (const Color side : {game.turn, FIDE::opponent(game.turn)}) {
    for (const Piece piece : filter(game.board.board_state, color_is(side))) {
      const Set<Move> possible = BM{rules}.possible_moves(game.board, piece);
      const Set<Move> legal = FIDE::Under{rules}.legal_moves(game.board, piece);
      for (const Move& mov : (possible - legal) | (legal - possible)) {
        const std::string subject = legal.contains(mov) ? "the model refuses " : "the model allows ";
        Why why = ruling_on(rules.variant(), {game.board, side}, mov, subject + show_short(mov) + ", which");
        why.position = game;
        return why;
      }
    }
  }
  return nil;
}

}  // namespace

std::optional<Why> why_of(const Finding& finding) {
  const contracts::Checking unchecked{contracts::Level::off()};
  const RandomGame& game = finding.shortest.counterexample.value().game.value();
  const Variant variant = finding.rules.variant();
  const FIDE::Under laws{variant};
  std::optional<Why> why;
  try {
    const auto spelled = spelled_moves(finding.rules, game);
    Game position = first_position(game);
    const auto ending = laws.ending_of(position);
    why = {ending ? "the game has ended: " + traces::name_of(*ending) : "no move is needed to show it", position};
    for (std::size_t i = 0; i < game.moves.size(); ++i) {
      why = ruling_on(variant, position, game.moves[i], traces::numbered(position, spelled[i]));
      if (not laws.legal_moves(position).contains(game.moves[i])) return why;
      position = laws.game_after(position, game.moves[i]);
    }
    for (const Claim claim : laws.claims_in(position))
      why->sentence += "; a draw can be claimed: " + traces::name_of(claim);
    // The rules have the finding's defect alone, so that no other is taken for the reason.
    const Rules rules = finding.defect ? Rules::fide().without(*finding.defect) : Rules::fide();
    if (auto disputed = disputed_move(rules.in(variant), position)) return disputed;
  } catch (...) {
    // The model is too broken to go on, so the last sentence stands.
    rethrow_unless_fault();
  }
  return why;
}

}  // namespace chess_spec::properties::detail
