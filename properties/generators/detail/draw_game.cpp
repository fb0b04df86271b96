#include "chess_spec/properties/generators/detail/draw_game.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_set_up.hpp"
#include "chess_spec/properties/generators/detail/draw_start.hpp"
#include "chess_spec/properties/generators/detail/fault.hpp"
#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {
namespace {

bool is_by(PieceType type, const Move& mov) { return mov.from.type == type; }

bool takes_back_own_move(const Game& game, const Move& mov) {
  const History& history = game.board.history;
  return len(history) >= 2 and hd(tl(history)).from == mov.to_ and hd(tl(history)).to_ == mov.from;
}

// The next three tests are wider than the Laws, so that the published model's odd moves are tried too.

bool looks_like_castling(FIDE::Under laws, const Game& game, const Move& mov) {
  return is_by(PieceType::king, mov) and
         (FIDE::files_apart(mov.from.square, mov.to_.square) > 1 or laws.is_castling(game.board.board_state, mov));
}

bool looks_like_en_passant(const Move& mov) {
  return is_by(PieceType::pawn, mov) and FIDE::is_diagonal_step(mov.from, mov.to_.square) and
         FIDE::own_rank(mov.from.color, mov.to_.square) == 6;
}

bool invites_en_passant(const Game& game, const Move& mov) {
  const Coordinate target = mov.to_.square;
  const auto stands_beside = [&](Piece p) {
    return p.square.y == target.y and FIDE::files_apart(p.square, target) == 1;
  };
  return is_by(PieceType::pawn, mov) and FIDE::is_double_step(mov.from, target) and
         exists(game.board.board_state, stands_beside);
}

/// King and rooks stay at home, and the pieces between them leave.
int weight_towards_castling(const Move& mov) {
  if (is_by(PieceType::king, mov) or is_by(PieceType::rook, mov)) return 1;
  return FIDE::own_rank(mov.from.color, mov.from.square) == 1 ? 20 : 4;
}

/// Favours checks, and moves that leave few replies. Counting the replies is too slow on a full board.
int weight_towards_mate(FIDE::Under laws, const Game& game, const Move& mov) {
  const Set<Piece> pieces = laws.pieces_after(game.board.board_state, mov);
  const int checks = card(FIDE::checks_on(pieces, FIDE::opponent(game.turn)));
  if (checks > 1) return 300;
  if (card(pieces) > 10) return checks > 0 ? 20 : 1;
  const int replies = card(laws.legal_moves(laws.game_after(game, mov)));
  if (replies == 0) return 300;
  return replies <= 2 ? 20 : 1;
}

/// Captures lead to a dead position, but would spoil a count of moves that is nearly complete.
int weight_towards_a_draw(const Game& game, const Move& mov) {
  return FIDE::is_capture(game.board.board_state, mov) and game.scoresheet.halfmove_clock < 90 ? 30 : 1;
}

/// How many times as likely as an ordinary move this one is. Every theme takes a rare chance when it comes.
int weight_of(FIDE::Under laws, Theme theme, const Game& game, const Move& mov) {
  if (theme == Theme::uniform) return 1;
  if (theme == Theme::repetition and takes_back_own_move(game, mov)) return 3000;
  if (invites_en_passant(game, mov)) return 200;
  if (looks_like_en_passant(mov) and theme != Theme::repetition) return 100;
  if (looks_like_castling(laws, game, mov)) return 60;
  switch (theme) {
    case Theme::castling: return weight_towards_castling(mov);
    case Theme::en_passant:
    case Theme::promotion: return is_by(PieceType::pawn, mov) ? 8 : 1;
    case Theme::checkmate: return weight_towards_mate(laws, game, mov);
    case Theme::endgame: return weight_towards_a_draw(game, mov);
    default: return 1;
  }
}

int most_plies(Theme theme, bool from_set_up) {
  if (not from_set_up) return theme == Theme::uniform ? 300 : 100;
  return theme == Theme::repetition or theme == Theme::endgame or theme == Theme::uniform ? 60 : 20;
}

}  // namespace

Move draw_move(Variant variant, Theme theme, const Game& game, const Set<Move>& moves) {
  // rc::gen::weightedElement would do this, but it takes only a list that is written out.
  std::vector<int> running_totals;
  int total = 0;
  for (const Move& mov : moves) {
    total += weight_of(FIDE::Under{variant}, theme, game, mov);
    running_totals.push_back(total);
  }
  const auto chosen = std::lower_bound(running_totals.begin(), running_totals.end(), *between(1, total));
  return *std::next(moves.begin(), chosen - running_totals.begin());
}

RandomGame draw_game(Rules rules) {
  // A seed gives the same game at every level of checking, and drawing it is no part of what is counted.
  const contracts::Checking checking{contracts::Level::all()};
  const contracts::Observing unobserved{nullptr};
  const Theme theme = *any_theme();
  RandomGame game;
  const bool needs_set_up = theme == Theme::endgame or theme == Theme::like_pieces;
  const bool from_set_up = needs_set_up or not one_in(3);
  if (from_set_up) {
    game.start = *set_up_for(rules.variant(), theme);
  } else if (rules.plays_chess960()) {
    // Runner plays only from the ordinary start, so that one comes up more often than the other 959.
    game.start = one_in(8) ? FIDE::Under{rules}.position_of(GM::default_game()) : draw_chess960_start();
  }
  const int length = *between(2, most_plies(theme, from_set_up));
  try {
    Game position = first_position(game);
    while (std::ssize(game.moves) < length) {
      const Set<Move> moves = Play{rules}.legal_moves(position);
      if (moves.empty()) break;
      game.moves.push_back(draw_move(rules.variant(), theme, position, moves));
      const auto [next, winner] = GM{rules}.move(position, game.moves.back());
      if (winner != nil) break;
      position = next;
    }
  } catch (...) {
    // The game ends with the move that broke the model, for a property to find.
    rethrow_unless_fault();
  }
  return game;
}

}  // namespace chess_spec::properties::detail
