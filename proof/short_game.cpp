#include "chess_spec/proof/short_game.hpp"

#include <algorithm>
#include <deque>
#include <exception>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/traces/explain/explain.hpp"

namespace chess_spec::detail::proof {
namespace {

/// A position some plies before the end.
struct Earlier {
  Set<Piece> pieces;
  Color turn;
  Seq<Move> moves;  ///< from here on
  History wanted;   ///< what is still to be taken back, the next first
};

/// A piece that is not there is put on the board, and so is a knight for a pawn to have taken.
std::optional<Earlier> before(const Earlier& now, const Move& mov, const History& wanted) {
  const auto is_empty = [&](Coordinate c) { return not exists(now.pieces, square_is(c)); };
  const bool can_be_added = is_empty(mov.to_.square) and mov.to_.type != PieceType::king;
  if (mov.from.color == now.turn or not is_empty(mov.from.square) or not(now.pieces.contains(mov.to_) or can_be_added))
    return nil;
  Set<Piece> pieces = (now.pieces - Set{mov.to_}) | Set{mov.from};
  if (mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x)
    pieces = pieces | Set{Piece{PieceType::knight, mov.to_.square, now.turn}};
  if (not FIDE::pieces_between(pieces, mov.from.square, mov.to_.square).empty() or
      not FIDE::checks_on(pieces, now.turn).empty())
    return nil;
  return Earlier{pieces, mov.from.color, cons(mov, now.moves), wanted};
}

std::vector<Earlier> one_ply_before(const Earlier& now) {
  std::vector<Earlier> all;
  const auto add = [&](const Move& mov, const History& wanted) {
    if (const auto earlier = before(now, mov, wanted)) all.push_back(*earlier);
  };
  if (not now.wanted.empty()) add(hd(now.wanted), tl(now.wanted));
  for (const Piece p : filter(now.pieces, color_is(FIDE::opponent(now.turn)))) {
    if (p.type == PieceType::pawn) continue;
    for (const Coordinate c : FIDE::squares_in_shape(p)) {
      // Short moves are enough to pass the turn. One of them may do as well as the move that is wanted.
      if (p.type != PieceType::knight and not FIDE::squares_between(c, p.square).empty()) continue;
      const Move quiet{Piece{p.type, c, p.color}, p};
      if (not now.wanted.empty()) add(quiet, tl(now.wanted));
      add(quiet, now.wanted);
    }
  }
  return all;
}

std::optional<ShortGame> played_from(Rules rules, const Earlier& earlier) {
  const Set<Piece> rights = FIDE::rooks_that_may_castle({earlier.pieces, {}});
  const SetUp start{earlier.pieces, earlier.turn, rights};
  if (FIDE::first_flaw(start) != nil) return nil;
  try {
    ShortGame game{start, {}, composed(start)};
    for (const Move& mov : earlier.moves) {
      if (not FIDE::legal_moves(game.end).contains(mov)) return nil;
      game.moves.push_back(FIDE::standard_notation(game.end, mov));
      game.end = traces::play_moves(rules, game.end, {&game.moves.back(), 1});
    }
    return game;
  } catch (const std::exception&) {
    return nil;  // the model is known to be wrong, and may refuse a legal move
  }
}

}  // namespace

std::optional<ShortGame> short_game(Rules rules, const Game& like, const std::function<bool(const Game&)>& serves) {
  constexpr int most_positions = 5'000;
  constexpr int most_plies = 8;
  if (len(like.board.history) > most_plies) return nil;
  std::deque<Earlier> waiting{{like.board.board_state, like.turn, {}, like.board.history}};
  for (int tried = 0; tried < most_positions and not waiting.empty(); ++tried, waiting.pop_front()) {
    const Earlier& earlier = waiting.front();
    if (earlier.wanted.empty()) {
      if (auto game = played_from(rules, earlier); game and serves(game->end)) return game;
    }
    if (len(earlier.moves) < most_plies) std::ranges::copy(one_ply_before(earlier), std::back_inserter(waiting));
  }
  return nil;
}

}  // namespace chess_spec::detail::proof
