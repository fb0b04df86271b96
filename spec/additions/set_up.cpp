#include "chess_spec/spec/additions/set_up.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {
namespace {

/// Each piece beyond the initial set costs a pawn (FIDE 3.7.3.3).
bool too_much_material(const Set<Piece>& pieces, Color color) {
  const auto beyond = [&](PieceType type, int initial) {
    return std::max(0, card(filter(pieces, type_is(type) and color_is(color))) - initial);
  };
  const int promoted = beyond(PieceType::queen, 1) + beyond(PieceType::rook, 2) + beyond(PieceType::bishop, 2) +
                       beyond(PieceType::knight, 2);
  return beyond(PieceType::pawn, 0) + promoted > 8;
}

/// One move gives two checks at most, and then one is discovered, so along a line.
bool impossible_check(const BoardState& board_state, Color turn) {
  const Piece king = iota(board_state, type_is(PieceType::king) and color_is(turn));
  const auto checkers = Laws::attackers(board_state, king.square, PM::opposite_color(turn));
  const auto leaps = [](Piece p) { return p.type == PieceType::pawn or p.type == PieceType::knight; };
  return card(checkers) > 2 or card(filter(checkers, leaps)) > 1;
}

/// A king starts between its two rooks (FIDE II.2.1), so it has one right at most on each side of it.
bool has_two_rights_on_a_wing(const BoardState& board_state, const Set<Piece>& rights) {
  return exists(filter(board_state, type_is(PieceType::king)), [&](Piece king) {
    const auto rooks = filter(rights, color_is(king.color));
    const int on_queen_side = card(filter(rooks, [&](Piece rook) { return rook.square.x < king.square.x; }));
    return on_queen_side > 1 or card(rooks) - on_queen_side > 1;
  });
}

/// The opponent's double step across a file's third or sixth rank.
Move double_step(int x, Color turn) {
  const Color mover = PM::opposite_color(turn);
  const bool white = mover == Color::white;
  return BM::piece_coord_to_move({PieceType::pawn, {x, white ? 2 : 7}, mover}, {x, white ? 4 : 5});
}

/// Whether the opponent's pawn stands as it would just after a double step across that square.
bool fits_double_step(const BoardState& board_state, Color turn, Coordinate crossed) {
  const Move step = double_step(crossed.x, turn);
  return crossed == BM::step(step.from.square, step.to_.square) and board_state.contains(step.to_) and
         not exists(board_state, square_in({step.from.square, crossed}));
}

/// Whether the player was in check with that pawn still at home. It was the opponent's move then, so that cannot be.
bool in_check_before_double_step(const BoardState& board_state, Color turn, Coordinate crossed) {
  const Move step = double_step(crossed.x, turn);
  return BM::in_check((board_state - Set{step.to_}) | Set{step.from}, turn);
}

}  // namespace

std::string_view describe(Flaw flaw) {
  switch (flaw) {
    case Flaw::shared_square: return "two pieces share a square";
    case Flaw::kings: return "each side must have exactly one king";
    case Flaw::pawn_on_end_rank: return "a pawn stands on the first or last rank";
    case Flaw::too_much_material: return "a side has more pawns and promoted pieces than eight pawns allow";
    case Flaw::opponent_in_check: return "the side that is not to move is in check";
    case Flaw::impossible_check: return "no single move gives all the checks on the board";
    case Flaw::castling_rights: return "a castling right has no king and rook on their original squares";
    case Flaw::en_passant_square: return "no double step can just have crossed the en passant square";
    case Flaw::two_rights_on_a_wing: return "two rooks on one side of a king have the right to castle";
  }
  return "";
}

/// A flaw that leaves it unclear which moves are legal counts under either demand. The others only show that no game
/// reaches the position.
std::optional<Flaw> detail::first_flaw(const SetUp& set_up, Demand demand) {
  const bool reachable = demand == Demand::reachable;
  if (not all_differ_in(set_up.pieces, square_of)) return Flaw::shared_square;
  if (set_up.pieces.empty()) return Flaw::kings;
  const BoardState state = set_up.pieces;
  if (not Laws::one_king_a_side(state)) return Flaw::kings;
  if (reachable and not Laws::no_pawn_on_an_end_rank(state)) return Flaw::pawn_on_end_rank;
  if (reachable and exists(PM::colors(), [&](Color c) { return too_much_material(state, c); }))
    return Flaw::too_much_material;
  if (BM::in_check(state, PM::opposite_color(set_up.turn))) return Flaw::opponent_in_check;
  if (reachable and impossible_check(state, set_up.turn)) return Flaw::impossible_check;
  const Set<Piece> possible_rights = Laws::castling_rights_in(set_up.variant, {state, {}});
  const Set<Piece> rights = set_up.castling_rooks.value_or(possible_rights);
  if (not(rights - possible_rights).empty()) return Flaw::castling_rights;
  if (has_two_rights_on_a_wing(state, rights)) return Flaw::two_rights_on_a_wing;
  if (set_up.en_passant == nil) return nil;
  if (not fits_double_step(state, set_up.turn, *set_up.en_passant)) return Flaw::en_passant_square;
  if (reachable and in_check_before_double_step(state, set_up.turn, *set_up.en_passant)) return Flaw::en_passant_square;
  return nil;
}

/// The first reason why the position is impossible. Proving that a game does reach it is not attempted.
std::optional<Flaw> SetUps::flaw_of(const SetUp& set_up) {
  DEFINE(flaw_of, set_up) { return detail::first_flaw(set_up, detail::Demand::reachable); }
  AUDIT(FIDE::post_flaw_of);
}

/// The model reads castling rights and en passant from the history. So a king without rights gets a move that
/// brought it where it is, or else each rook without the right does; and the double step comes last.
History SetUps::shortest_history(const SetUp& set_up) {
  DEFINE(shortest_history, set_up) {
    const auto moved = [&](Color color) {
      if (set_up.castling_rooks == nil) return Set<Piece>{};
      const bool may_castle = exists(*set_up.castling_rooks, color_is(color));
      const PieceType type = may_castle ? PieceType::rook : PieceType::king;
      return filter(set_up.pieces, type_is(type) and color_is(color)) - *set_up.castling_rooks;
    };
    History history;
    for (const Piece p : dunion(PM::colors(), moved)) {
      const Coordinate neighbour{p.square.x == 1 ? 2 : p.square.x - 1, p.square.y};
      history = cons(Move{Piece{p.type, neighbour, p.color}, p}, history);
    }
    return set_up.en_passant ? cons(double_step(set_up.en_passant->x, set_up.turn), history) : history;
  };
}

Game detail::composed(const SetUp& set_up) {
  const History history = SetUps::shortest_history(set_up);
  const Scoresheet sheet{set_up.halfmove_clock, set_up.fullmove_number, {}, MadeUp{len(history)}};
  return Game{Board{set_up.pieces, history}, set_up.turn, sheet};
}

/// The game that starts here.
Game SetUps::game_of(const SetUp& set_up) {
  DEFINE(game_of, set_up) {
    PRE(pre_game_of, set_up);
    return detail::composed(set_up);
  }
  AUDIT(FIDE::post_game_of);
}
bool SetUps::pre_game_of(const SetUp& set_up) {
  DEFINE(pre_game_of, set_up) {
    return LAW("FIDE 3.10.3", "the position is possible", flaw_of(set_up) == nil) or
           contracts::shown("but", flaw_of(set_up));
  };
}

/// The position that an ordinary game has reached. Every double step leaves an en passant square (PGN 16.1.3.4).
SetUp SetUps::set_up_of(const Game& game) {
  DEFINE(set_up_of, game) {
    const History& history = game.board.history;
    const bool after_double_step =
        not history.empty() and hd(history) == double_step(hd(history).to_.square.x, game.turn);
    return {.pieces = game.board.board_state,
            .turn = game.turn,
            .castling_rooks = Laws::castling_rights(game.board),
            .en_passant =
                after_double_step ? std::optional{BM::step(hd(history).from.square, hd(history).to_.square)} : nil,
            .halfmove_clock = game.scoresheet.halfmove_clock,
            .fullmove_number = game.scoresheet.fullmove_number};
  }
  AUDIT(FIDE::post_set_up_of);
}

/// The same in either variant. A Game does not say which it is of.
SetUp SetUps::set_up_in(Variant variant, const Game& game) {
  DEFINE(set_up_in, variant, game) {
    SetUp set_up = set_up_of(game);
    set_up.variant = variant;
    if (variant == Variant::chess960) set_up.castling_rooks = Chess960::rooks_with_a_right(game.board);
    return set_up;
  }
  AUDIT(FIDE::post_set_up_in);
}

}  // namespace chess_spec
