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
#include "chess_spec/traces/explain/explanation.hpp"

namespace chess_spec::detail::proof {
namespace {

/// A position some plies before the end.
struct EarlierPosition {
  Set<Piece> pieces;
  Color turn;
  Seq<Move> moves;  ///< those that lead from here to the end
  History wanted;   ///< the moves of the history that are still to be taken back, the latest first
};

/// Whether the Laws allow the position, and each of its moves in turn.
bool can_be_played(FIDE::Under laws, const EarlierPosition& earlier) {
  Game game{{earlier.pieces, {}}, earlier.turn};
  if (not FIDE::checks_on(earlier.pieces, FIDE::opponent(earlier.turn)).empty()) return false;
  for (const Move& mov : earlier.moves) {
    if (not game.board.board_state.contains(mov.from) or not laws.legal_moves(game.board, mov.from).contains(mov))
      return false;
    game = laws.game_after(game, mov);
  }
  return true;
}

/// Takes a move back, if that is possible. If its piece is missing, it is put on the board, and so is a knight for a
/// pawn to have taken.
std::optional<EarlierPosition> before_move(const EarlierPosition& now, const Move& mov, const History& wanted) {
  const auto is_empty = [&](Coordinate c) { return not exists(now.pieces, square_is(c)); };
  const bool can_be_added = is_empty(mov.to_.square) and mov.to_.type != PieceType::king;
  if (mov.from.color == now.turn or not is_empty(mov.from.square) or not(now.pieces.contains(mov.to_) or can_be_added))
    return nil;
  Set<Piece> pieces = (now.pieces - Set{mov.to_}) | Set{mov.from};
  if (mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x)
    pieces = pieces | Set{Piece{PieceType::knight, mov.to_.square, now.turn}};
  return EarlierPosition{pieces, mov.from.color, cons(mov, now.moves), wanted};
}

/// The pieces that may make a waiting move without spoiling the position: a king, a knight, or a piece of the type that
/// makes the next wanted move. A side with none but its king is offered a new piece, on h5 or b4.
std::vector<Piece> waiting_pieces(const EarlierPosition& now, Piece subject) {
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

std::vector<EarlierPosition> one_ply_before(const std::vector<EarlierPosition>& positions, Piece subject) {
  std::vector<EarlierPosition> all;
  for (const EarlierPosition& now : positions) {
    const auto add = [&](const Move& mov, const History& wanted) {
      if (const auto earlier = before_move(now, mov, wanted)) all.push_back(*earlier);
    };
    if (not now.wanted.empty()) add(hd(now.wanted), tl(now.wanted));
    for (const Piece& p : waiting_pieces(now, subject)) {
      for (const Coordinate c : FIDE::squares_in_shape(p)) {
        if (not FIDE::squares_between(c, p.square).empty()) continue;
        const Move quiet{Piece{p.type, c, p.color}, p};
        add(quiet, now.wanted);
        // The waiting move may also do in place of the move that is wanted.
        if (not now.wanted.empty()) add(quiet, tl(now.wanted));
      }
    }
  }
  return all;
}

/// Plays the moves forwards through the model, as `eval` would.
std::optional<ShortGame> played_from(Rules rules, const EarlierPosition& earlier) {
  const FIDE::Under laws{rules};
  const SetUp start = laws.position_of({{earlier.pieces, {}}, earlier.turn});
  if (FIDE::first_flaw(start) != nil) return nil;
  try {
    const contracts::Checking as_in_eval{contracts::Level::audit()};
    ShortGame game{start, {}, composed(start)};
    for (const Move& mov : earlier.moves) {
      game.moves.push_back(laws.standard_notation(game.end, mov));
      game.end = traces::play_moves(rules, game.end, {&game.moves.back(), 1});
    }
    return game;
  } catch (const std::exception&) {
    return nil;  // the model is known to be wrong, and may refuse a legal move
  }
}

/// Keeps the search small: of the positions that can be played, only the first few stay for each number of moves that
/// are still wanted.
std::vector<EarlierPosition> pruned(FIDE::Under laws, const std::vector<EarlierPosition>& positions) {
  constexpr int most_per_group = 100;
  std::vector<EarlierPosition> kept;
  std::map<int, int> group_sizes;
  for (const EarlierPosition& earlier : positions) {
    int& group_size = group_sizes[len(earlier.wanted)];
    if (group_size == most_per_group or not can_be_played(laws, earlier)) continue;
    ++group_size;
    kept.push_back(earlier);
  }
  return kept;
}

}  // namespace

std::optional<ShortGame> short_game(Rules rules, const Game& like, Piece subject,
                                    const std::function<bool(const Game&)>& is_good) {
  constexpr int most_plies = 16;
  if (len(like.board.history) > most_plies) return nil;
  std::vector<EarlierPosition> positions{{like.board.board_state, like.turn, {}, like.board.history}};
  for (int plies = 1; plies <= most_plies; ++plies) {
    positions = pruned(FIDE::Under{rules}, one_ply_before(positions, subject));
    for (const EarlierPosition& earlier : positions) {
      if (not earlier.wanted.empty()) continue;
      if (auto game = played_from(rules, earlier); game and is_good(game->end)) return game;
    }
  }
  return nil;
}

}  // namespace chess_spec::detail::proof
