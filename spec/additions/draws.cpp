#include "chess_spec/spec/additions/draws.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "chess_spec/spec/prelude.hpp"
#include "chess_spec/spec/vdm/occurrences.hpp"

namespace chess_spec {
namespace {

/// Whether at least `times` of the earlier boards with the same side to move are `alike`. They are every second one.
template <class Predicate>
bool recurs(const Seq<Board>& earlier, int times, Predicate alike) {
  if (len(earlier) < 2 * times) return false;
  return detail::at_least(times, detail::every_second(earlier), alike);
}

}  // namespace

/// How this position ends a game, if it does. Mate on the last move outranks the seventy-five moves (FIDE 9.6.2).
std::optional<Ending> Draws::ending(const Game& game) const {
  DEFINE(ending, game) {
    if (not Play{rules_}.can_move(game)) {
      return BM::in_check(game.board.board_state, game.turn) ? Ending::checkmate : Ending::stalemate;
    }
    if (not rules_.corrects(Correction::draw_rules) or not drawn(game)) return nil;
    if (dead_position(game.board.board_state)) return Ending::dead_position;
    return has_appeared(game, 5) ? Ending::fivefold : Ending::seventy_five_moves;
  }
  AUDIT(FIDE::Under{rules_}.post_ending);
}

/// The draws that this position lets a player claim: a third appearance (FIDE 9.2), and fifty moves (FIDE 9.3).
/// The clock counts plies, of which a move has two.
std::vector<Claim> Draws::claims(const Game& game) const {
  DEFINE(claims, game) {
    std::vector<Claim> open;
    if (not rules_.corrects(Correction::draw_rules)) return open;
    if (has_appeared(game, 3)) open.push_back(Claim::threefold);
    if (game.scoresheet.halfmove_clock >= 100 and Play{rules_}.can_move(game)) open.push_back(Claim::fifty_moves);
    return open;
  }
  AUDIT(FIDE::Under{rules_}.post_claims);
}

/// The moves by declaring which the player to move can claim a draw (FIDE 9.2.1, 9.3.1), each with its claim.
Set<std::pair<Move, Claim>> Draws::claims_by_move(const Game& game) const {
  DEFINE(claims_by_move, game) {
    const Play play{rules_};
    const auto stood_twice = [&](const Board& board) {
      const auto same_placement = [&](const Board& other) { return other.board_state == board.board_state; };
      return detail::at_least(2, game.scoresheet.earlier, same_placement);
    };
    // Nearly every game ends far from either claim, and then no move need be tried.
    if (game.scoresheet.halfmove_clock < 99 and not exists(game.scoresheet.earlier, stood_twice)) return {};
    return dunion(play.legal_moves(game), [&](const Move& m) {
      return image(claims(play.after(game, m)), [&](Claim claim) { return std::pair{m, claim}; });
    });
  }
  AUDIT(FIDE::Under{rules_}.post_claims_by_move);
}

/// The draws that need no claim (FIDE 5.2.2, 9.6.1, 9.6.2).
bool Draws::drawn(const Game& game) const {
  DEFINE(drawn, game) {
    return game.scoresheet.halfmove_clock >= 150 or dead_position(game.board.board_state) or has_appeared(game, 5);
  };
}

/// Too little material for any mate: one knight, or bishops on one colour (FIDE 5.2.2). A blocked position can be
/// dead too, which counting does not find.
bool Draws::dead_position(const BoardState& board_state) {
  DEFINE(dead_position, board_state) {
    const auto present = [&](PieceType type) { return exists(board_state, type_is(type)); };
    if (present(PieceType::pawn) or present(PieceType::rook) or present(PieceType::queen)) return false;
    const auto knights = filter(board_state, type_is(PieceType::knight));
    const auto bishops = filter(board_state, type_is(PieceType::bishop));
    const auto shades = image(bishops, [](Piece p) { return (p.square.x + p.square.y) % 2; });
    return card(knights) + card(shades) <= 1;
  }
  AUDIT(FIDE::post_dead_position);
}

/// Whether the position has stood so many times, this one included. Positions are the same if mover, placement,
/// castling rights and en passant captures are (FIDE 9.2.3).
bool Draws::has_appeared(const Game& game, int times) const {
  DEFINE(has_appeared, game, times) {
    const auto same_placement = [&](const Board& board) { return board.board_state == game.board.board_state; };
    const auto rights_on = [&](const Board& board) { return Laws::castling_rights_in(rules_.variant(), board); };
    const auto same_position = [&](const Board& board) {
      return same_placement(board) and rights_on(board) == rights_on(game.board) and
             en_passant_captures(board, game.turn) == en_passant_captures(game.board, game.turn);
    };
    // Placements are compared first, since the rights take a walk through the history.
    return times <= 1 or (recurs(game.scoresheet.earlier, times - 1, same_placement) and
                          recurs(game.scoresheet.earlier, times - 1, same_position));
  }
  AUDIT(FIDE::Under{rules_}.post_has_appeared);
}

/// The captures en passant that the player can make. Only the legal ones count (FIDE 9.2.3.1).
Set<Move> Draws::en_passant_captures(const Board& board, Color turn) const {
  DEFINE(en_passant_captures, board, turn) {
    const BM bm{rules_};
    const auto legal = [&](const Move& m) { return bm.possible_moves(board, m.from).contains(m); };
    return dunion(filter(board.board_state, type_is(PieceType::pawn) and color_is(turn)),
                  [&](Piece pawn) { return filter(bm.en_passant(board, pawn), legal); });
  }
  AUDIT(FIDE::post_en_passant_captures);
}

}  // namespace chess_spec
