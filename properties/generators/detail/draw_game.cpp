#include <rapidcheck.h>
#include <gsl/narrow>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties::detail {
namespace {

bool is_by(PieceType type, const Move& mov) { return mov.from.type == type; }

bool takes_back_own_move(const Game& game, const Move& mov) {
  const History& history = game.board.history;
  return len(history) >= 2 and hd(tl(history)).from == mov.to_ and hd(tl(history)).to_ == mov.from;
}

/// Wider than the Laws, here and below, so that the published model's odd moves are tried too.
bool looks_like_castling(const Move& mov) {
  return is_by(PieceType::king, mov) and FIDE::files_apart(mov.from.square, mov.to_.square) > 1;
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

/// Checks, and moves that leave few replies. Counting those is too slow on a full board.
int weight_towards_mate(const Game& game, const Move& mov) {
  const Set<Piece> pieces = FIDE::pieces_after(game.board.board_state, mov);
  const int checks = card(FIDE::checks_on(pieces, FIDE::opponent(game.turn)));
  if (checks > 1) return 300;
  if (card(pieces) > 10) return checks > 0 ? 20 : 1;
  const int replies = card(FIDE::legal_moves(FIDE::game_after(game, mov)));
  return replies == 0 ? 300 : replies <= 2 ? 20 : 1;
}

/// Captures lead to a dead position, but would spoil a count of moves that is nearly complete.
int weight_towards_a_draw(const Game& game, const Move& mov) {
  const bool captures = not FIDE::captured_by(game.board.board_state, mov).empty();
  return captures and game.scoresheet.halfmove_clock < 90 ? 30 : 1;
}

/// How many times as likely as an ordinary move this one is. Every theme takes a rare chance when it comes.
int weight_of(Theme theme, const Game& game, const Move& mov) {
  if (theme == Theme::uniform) return 1;
  if (theme == Theme::repetition and takes_back_own_move(game, mov)) return 3000;
  if (invites_en_passant(game, mov)) return 200;
  if (looks_like_en_passant(mov) and theme != Theme::repetition) return 100;
  if (looks_like_castling(mov)) return 60;
  switch (theme) {
    case Theme::castling: return weight_towards_castling(mov);
    case Theme::en_passant:
    case Theme::promotion: return is_by(PieceType::pawn, mov) ? 8 : 1;
    case Theme::hunt: return weight_towards_mate(game, mov);
    case Theme::endgame: return weight_towards_a_draw(game, mov);
    default: return 1;
  }
}

int most_plies(Theme theme, bool from_set_up) {
  if (not from_set_up) return theme == Theme::uniform ? 300 : 100;
  return theme == Theme::repetition or theme == Theme::endgame or theme == Theme::uniform ? 60 : 20;
}

}  // namespace

rc::Gen<Theme> any_theme() {
  using enum Theme;
  return rc::gen::weightedElement<Theme>({{2, uniform},
                                          {3, castling},
                                          {3, en_passant},
                                          {1, promotion},
                                          {2, hunt},
                                          {1, repetition},
                                          {1, endgame},
                                          {1, twins}});
}

/// rc::gen::weightedElement takes only a list that is written out.
Move draw_move(Theme theme, const Game& game, const Set<Move>& moves) {
  std::vector<int> running;
  int total = 0;
  for (const Move& mov : moves) running.push_back(total += weight_of(theme, game, mov));
  const auto chosen = std::lower_bound(running.begin(), running.end(), *between(1, total));
  return *std::next(moves.begin(), chosen - running.begin());
}

RandomGame draw_game(Rules rules) {
  // A seed gives the same game at every level of checking, and drawing it is no part of what is counted.
  const contracts::Checking checking{contracts::Level::all()};
  const contracts::Observing unobserved{nullptr};
  const Theme theme = *any_theme();
  RandomGame game;
  if (theme == Theme::endgame or theme == Theme::twins or not one_in(3)) game.start = *set_up_for(theme);
  const int length = *between(2, most_plies(theme, game.start.has_value()));
  try {
    for (Game position = first_position(game); std::ssize(game.moves) < length;) {
      const Set<Move> moves = Play{rules}.legal_moves(position);
      if (moves.empty()) break;
      game.moves.push_back(draw_move(theme, position, moves));
      const auto [next, winner] = GM{rules}.move(position, game.moves.back());
      if (winner != nil) break;
      position = next;
    }
  } catch (const contracts::Violation&) {
    // The game ends with the move that broke the model, for a property to find.
  }
  return game;
}

Move draw_near_move(const Game& game) {
  using enum PieceType;
  const Set<Piece>& all = game.board.board_state;
  const auto own = filter(all, color_is(game.turn));
  const auto kings = filter(own, type_is(king));
  const int whim = *between(1, 100);
  const Piece piece = *rc::gen::elementOf(own.empty() or whim <= 10          ? all
                                          : not kings.empty() and whim <= 30 ? kings
                                                                             : own);
  const auto is_two_along_rank = [&](Coordinate c) {
    return c.y == piece.square.y and FIDE::files_apart(c, piece.square) == 2;
  };
  Set<Coordinate> targets = FIDE::squares_in_shape(piece);
  if (piece.type == king and whim % 2 == 0) targets = filter(FIDE::squares(), is_two_along_rank);
  if (targets.empty() or whim % 10 == 5) targets = FIDE::squares() - Set{piece.square};
  const Coordinate target = *rc::gen::elementOf(targets);
  const bool promotes = FIDE::must_promote(piece, target) ? not one_in(4) : whim % 25 == 1;
  return {piece,
          Piece{promotes ? *rc::gen::element(queen, rook, bishop, knight, king) : piece.type, target, piece.color}};
}

std::string draw_move_text(const Move& mov) {
  const Set<String> spellings = FIDE::spellings(mov);
  // Most spellings have needless parts, so the short ones are favoured.
  String text = std::min({one_of(spellings), one_of(spellings), one_of(spellings)},
                         [](const String& a, const String& b) { return a.size() < b.size(); });
  if (one_in(2)) text = one_of(spellings);
  if (not one_in(3)) return text;
  const auto place = gsl::narrow<std::size_t>(*between(0, len(text)));
  const auto dropped = gsl::narrow<std::size_t>(*between(0, 2));
  return text.replace(place, dropped,
                      one_of({"", "", "N", "B", "Q", "K", "x", "=", "+", "a", "h", "0", "1", "8", "9", "-O"}));
}

std::string draw_movetext() {
  String text = one_in(8) ? "" : "1.";
  for (int i = *between(0, 8); i > 0; --i) {
    text += one_of({"", " ", " ", "  ", "\n", "\r\n", "\t"});
    text += one_of({"e4 ", "Nf3 ", "Qxd8+", "0-0 ", "O-O-O+ ", "2.", "90...", "1-0 ", "0-1 ", "1/2-1/2 ", "*"});
  }
  return text;
}

}  // namespace chess_spec::properties::detail
