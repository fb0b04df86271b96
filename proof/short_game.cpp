#include "chess_spec/proof/short_game.hpp"

#include <exception>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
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

/// By the Laws.
bool can_be_played(const Earlier& earlier) {
  Game game{{earlier.pieces, {}}, earlier.turn};
  if (not FIDE::checks_on(earlier.pieces, FIDE::opponent(earlier.turn)).empty()) return false;
  for (const Move& mov : earlier.moves) {
    if (not game.board.board_state.contains(mov.from) or not FIDE::legal_moves(game.board, mov.from).contains(mov))
      return false;
    game = FIDE::game_after(game, mov);
  }
  return true;
}

/// A piece that is not there is put on the board, and so is a knight for a pawn to have taken.
std::optional<Earlier> before(const Earlier& now, const Move& mov, const History& wanted) {
  const auto is_empty = [&](Coordinate c) { return not exists(now.pieces, square_is(c)); };
  const bool can_be_added = is_empty(mov.to_.square) and mov.to_.type != PieceType::king;
  if (mov.from.color == now.turn or not is_empty(mov.from.square) or not(now.pieces.contains(mov.to_) or can_be_added))
    return nil;
  Set<Piece> pieces = (now.pieces - Set{mov.to_}) | Set{mov.from};
  if (mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x)
    pieces = pieces | Set{Piece{PieceType::knight, mov.to_.square, now.turn}};
  return Earlier{pieces, mov.from.color, cons(mov, now.moves), wanted};
}

/// Who can pass the turn without spoiling the position: a king, a knight, or a piece like the one that is wanted. A
/// side that has neither of the last two is given one.
std::vector<Piece> idle_pieces(const Earlier& now, Piece subject) {
  const Color color = FIDE::opponent(now.turn);
  const bool wants_a_piece = not now.wanted.empty() and hd(now.wanted).to_.type != PieceType::pawn and
                             hd(now.wanted).to_.type != PieceType::king;
  const PieceType type = wants_a_piece ? hd(now.wanted).to_.type : PieceType::knight;
  const Set<Piece> own = filter(now.pieces, color_is(color)) - Set{subject};
  const auto is_idle = [&](Piece p) {
    return p.type == type or p.type == PieceType::king or p.type == PieceType::knight;
  };
  const Set<Piece> idle = filter(own, is_idle);
  std::vector<Piece> all{idle.begin(), idle.end()};
  if (idle == filter(idle, type_is(PieceType::king))) {
    for (const Coordinate& square : {Coordinate{8, 5}, Coordinate{2, 4}}) all.emplace_back(type, square, color);
  }
  return all;
}

std::vector<Earlier> one_ply_before(const std::vector<Earlier>& positions, Piece subject) {
  std::vector<Earlier> all;
  for (const Earlier& now : positions) {
    const auto add = [&](const Move& mov, const History& wanted) {
      if (const auto earlier = before(now, mov, wanted)) all.push_back(*earlier);
    };
    if (not now.wanted.empty()) add(hd(now.wanted), tl(now.wanted));
    for (const Piece& p : idle_pieces(now, subject)) {
      for (const Coordinate c : FIDE::squares_in_shape(p)) {
        if (not FIDE::squares_between(c, p.square).empty()) continue;
        const Move quiet{Piece{p.type, c, p.color}, p};
        add(quiet, now.wanted);
        // It may do as well as the move that is wanted.
        if (not now.wanted.empty()) add(quiet, tl(now.wanted));
      }
    }
  }
  return all;
}

std::optional<ShortGame> played_from(Rules rules, const Earlier& earlier) {
  const Set<Piece> rights = FIDE::rooks_that_may_castle({earlier.pieces, {}});
  const SetUp start{earlier.pieces, earlier.turn, rights};
  if (FIDE::first_flaw(start) != nil) return nil;
  try {
    const contracts::Checking as_in_eval{contracts::Level::audit()};
    ShortGame game{start, {}, composed(start)};
    for (const Move& mov : earlier.moves) {
      game.moves.push_back(FIDE::standard_notation(game.end, mov));
      game.end = traces::play_moves(rules, game.end, {&game.moves.back(), 1});
    }
    return game;
  } catch (const std::exception&) {
    return nil;  // the model is known to be wrong, and may refuse a legal move
  }
}

}  // namespace

std::optional<ShortGame> short_game(Rules rules, const Game& like, Piece subject,
                                    const std::function<bool(const Game&)>& serves) {
  constexpr int most_plies = 16;
  constexpr int most_alike = 100;
  if (len(like.board.history) > most_plies) return nil;
  std::vector<Earlier> positions{{like.board.board_state, like.turn, {}, like.board.history}};
  for (int plies = 1; plies <= most_plies; ++plies) {
    positions = one_ply_before(positions, subject);
    // Some are kept for each number of moves that are still wanted.
    std::map<int, int> kept;
    std::erase_if(positions, [&](const Earlier& earlier) {
      int& alike = kept[len(earlier.wanted)];
      if (alike == most_alike or not can_be_played(earlier)) return true;
      ++alike;
      return false;
    });
    for (const Earlier& earlier : positions) {
      if (not earlier.wanted.empty()) continue;
      if (auto game = played_from(rules, earlier); game and serves(game->end)) return game;
    }
  }
  return nil;
}

}  // namespace chess_spec::detail::proof
