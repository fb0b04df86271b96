// The model's moves and endings, against the Laws as the referee states them.

#include <fmt/core.h>

#include "chess_spec/properties/detail/property.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::properties::detail {
namespace {

using traces::to_uci;

void require_same_moves(const Stop& stop, const Set<Move>& model, const Set<Move>& laws, std::string_view article) {
  for (const Move& mov : model - laws)
    fail_at(stop, fmt::format("{} is possible, but FIDE {} forbids it", to_uci(mov), article), mov);
  for (const Move& mov : laws - model)
    fail_at(stop, fmt::format("{} is not possible, but FIDE {} allows it", to_uci(mov), article));
}

void no_jumping(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    for (const Move& mov : stop.possible) {
      const auto [x, y] = mov.from.square;
      const int files = mov.to_.square.x - x;
      const int ranks = mov.to_.square.y - y;
      const int steps = mov.from.type == PieceType::knight ? 0 : std::max(std::abs(files), std::abs(ranks));
      for (int i = 1; i < steps; ++i) {
        if (not stop.referee.occupied(x + i * files / steps, y + i * ranks / steps)) continue;
        fail_at(stop, fmt::format("{} passes over a piece (FIDE 3.5, 3.7.2)", to_uci(mov)), mov);
      }
    }
  }
}

void castling(const Walk& walk) {
  const auto is_castling = [](const Move& mov) {
    return mov.from.type == PieceType::king and
           (std::abs(mov.to_.square.x - mov.from.square.x) > 1 or std::abs(mov.to_.square.y - mov.from.square.y) > 1);
  };
  for (const Stop& stop : walk.stops())
    require_same_moves(stop, filter(stop.possible, is_castling), filter(stop.legal, is_castling), "3.8.2");
}

void en_passant(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    const auto is_en_passant = [&](const Move& mov) {
      return mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x and
             not stop.referee.occupied(mov.to_.square.x, mov.to_.square.y);
    };
    require_same_moves(stop, filter(stop.possible, is_en_passant), filter(stop.legal, is_en_passant),
                       "3.7.3 with 3.9.2");
    // BM does not know whose turn it is, so the side that has just moved can be asked too.
    if (stop.referee.halfmove_clock() > 0) continue;
    for (const Piece pawn : filter(stop.game.board.board_state,
                                   type_is(PieceType::pawn) and color_is(PM::opposite_color(stop.game.turn)))) {
      for (const Move& mov : filter(BM{walk.rules()}.possible_moves(stop.game.board, pawn), is_en_passant)) {
        fail_at(stop,
                fmt::format("{} is possible, but would take a pawn of its own colour (FIDE 3.7.3.1)", to_uci(mov)));
      }
    }
  }
}

void legal_moves(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    if (stop.referee.pieces() != stop.game.board.board_state)
      fail_at(stop, "the pieces stand where the moves put them (FIDE 3)");
    require_same_moves(stop, stop.possible, stop.legal, "3");
  }
}

void impossible_moves_refused(const Walk& walk) {
  const contracts::Checking with_preconditions{contracts::level().with(contracts::Kind::precondition)};
  for (const Stop& stop : walk.stops()) {
    if (not stop.thorough) continue;
    Dice dice = stop.dice();
    for (int i = 0; i < 3; ++i) {
      const Move mov = draw_near_move(dice, stop.game);
      if (stop.possible.contains(mov)) continue;
      try {
        // BM`move has a precondition of its own, though it knows nothing of turns.
        if (i == 0 and mov.from.color == stop.game.turn)
          static_cast<void>(BM{walk.rules()}.move(stop.game.board, mov));
        else
          static_cast<void>(GM{walk.rules()}.move(stop.game, mov));
      } catch (const contracts::Violation& violation) {
        if (violation.name() == "pre_move" and violation.calls().size() == 1) continue;
      }
      fail_at(stop, fmt::format("{} is outside possible_moves, but pre_move does not refuse it", to_uci(mov)));
    }
  }
}

void game_ends(const Walk& walk) {
  for (const Ply& ply : walk.plies()) {
    const auto ending = ply.after.ending_by_the_laws();
    const Winner winner =
        ending == nil ? nil : Winner{ending == Ending::checkmate ? win_for(ply.move.from.color) : Outcome::remis};
    if (ply.winner != winner or Draws{walk.rules()}.ending(ply.after.game) != ending) {
      fail_at(ply.before,
              fmt::format("by the Laws the ending is {}, but the model's winner is {} and its ending {}",
                          contracts::show(ending), contracts::show(ply.winner),
                          contracts::show(Draws{walk.rules()}.ending(ply.after.game))),
              ply.move);
    }
    std::vector<Claim> claims;
    if (ply.after.appearances >= 3) claims.push_back(Claim::threefold);
    if (ply.after.referee.halfmove_clock() >= 100 and not ply.after.legal.empty()) claims.push_back(Claim::fifty_moves);
    require(Draws{walk.rules()}.claims(ply.after.game) == claims, ply,
            "a draw can be claimed exactly when FIDE 9.2 or 9.3 says so");
  }
}

SanMove in_full(const Move& mov) {
  if (Laws::is_castling_step(mov) and mov.to_.type == PieceType::king)
    return {.type = PieceType::king, .castling_x = mov.to_.square.x};
  return {mov.from.type, mov.from.square.x, mov.from.square.y,
          false,         mov.to_.square,    mov.to_.type == mov.from.type ? nil : std::optional{mov.to_.type}};
}

void explanations_agree(const Walk& walk) {
  for (const Stop& stop : walk.stops()) {
    Dice dice = stop.dice();
    const auto require_agreement = [&](const SanMove& san, bool accepted) {
      const traces::Ruling ruling = traces::rule_on(stop.game, san);
      if ((ruling.reason == traces::Reason::legal) == accepted) return;
      fail_at(stop, fmt::format("the model {} {}, but the explanation is: {}", accepted ? "accepts" : "refuses",
                                SAN::spell(san), ruling.because));
    };
    for (int i = 0; i < (stop.thorough ? 12 : 1); ++i) {
      const Move mov = draw_near_move(dice, stop.game);
      if (mov.from.color != stop.game.turn) continue;
      SanMove san = in_full(mov);
      require_agreement(san, stop.possible.contains(mov));
      if (i % 6 != 5) continue;
      // Shortened, the text may name another piece, or several.
      san.from_y = nil;
      if (dice.one_in(2)) san.from_x = nil;
      const String text = SAN::spell(san);
      require_agreement(traces::detail::read_move(Rules::fide(), stop.game, text).value().san,
                        std::holds_alternative<traces::Played>(traces::attempt(walk.rules(), stop.game, text)));
    }
  }
}

}  // namespace

std::vector<GameProperty> rule_properties() {
  return {
      {"no-jumping", "No piece but a knight passes over another", no_jumping},
      {"castling", "Castling is possible exactly when FIDE 3.8.2 says so", castling},
      {"en-passant", "En passant is possible exactly when 3.7.3 and 3.9.2 say so, and only against the other colour",
       en_passant},
      {"legal-moves", "The possible moves, and the boards they give, are those of the Laws", legal_moves},
      {"impossible-moves-refused", "A move outside possible_moves is refused by a precondition",
       impossible_moves_refused},
      {"game-ends", "A game ends, or a draw can be claimed, exactly when the Laws say so", game_ends},
      {"explanations-agree", "An explanation calls a move legal exactly when the model accepts it", explanations_agree},
  };
}

}  // namespace chess_spec::properties::detail
