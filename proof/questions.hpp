#pragma once

// What the theorems say: none of these calls fails, with every contract on, and each gives the one result that its
// postcondition allows. This file is compiled twice, to make the formulas and to try a counterexample.

#include <cstdlib>
#include <string_view>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/implicit/fide.hpp"

namespace chess_spec::detail::proof {

inline Piece piece_numbered(unsigned number) { return Numbering<Piece>::value(number); }
inline Move move_in(Question question) { return {piece_numbered(question.piece), piece_numbered(question.target)}; }

inline bool takes_a_move(Function function) { return description_of(function).arguments.ends_with("{move}"); }
inline bool takes_a_game(Function function) { return description_of(function).arguments.starts_with("{game}"); }
inline bool plays_a_move(Function function) { return function == Function::game_move or function == Function::after; }

/// To any other square, and as any piece of its colour.
inline Set<Move> every_move_of(Piece p) {
  using enum PieceType;
  return dunion(Set{bishop, king, knight, pawn, queen, rook}, [&](PieceType type) {
    return image(FIDE::squares() - Set{p.square}, [&](Coordinate c) { return Move{p, Piece{type, c, p.color}}; });
  });
}

/// The moves of a piece that a function is asked about.
inline Set<Move> moves_for(Rules rules, Function function, const Game& game, Piece p) {
  // The model leaves a castling's safety to castling_legal, and its postcondition says nothing of one.
  const auto is_no_castling = [&](const Move& m) {
    return p.type != PieceType::king or std::abs(m.to_.square.x - p.square.x) < 2;
  };
  switch (function) {
    case Function::castling_legal: return FIDE::moves_to(p, FIDE::squares() - Set{p.square});
    case Function::puts_in_check: return filter(FIDE::moves_within_reach(game.board, p), is_no_castling);
    case Function::is_legal: return every_move_of(p);
    case Function::move: return BM{rules}.possible_moves(game.board, p);
    default:
      if (game.turn != p.color or not is_out_of_check(game.board, FIDE::opponent(p.color))) return {};
      return BM{rules}.possible_moves(game.board, p);
  }
}

/// A postcondition with all its arguments but the result. `audited` is the function whose AUDIT must name it.
template <class Holds>
struct Postcondition {
  std::string_view name;
  std::string_view audited;
  Holds holds;
};
template <class Holds>
Postcondition(const char*, std::string_view, Holds) -> Postcondition<Holds>;
#define CHESS_SPEC_DETAIL_POST(audited, post, ...)                                      \
  Postcondition {                                                                       \
#post, audited, [&](const auto& result) { return FIDE::post(__VA_ARGS__, result); } \
  }

/// What a theorem says besides its postcondition.
inline void claim(bool holds, const char* theorem, const char* sentence) {
  if (not holds) contracts::fail(contracts::Kind::postcondition, theorem, sentence);
}

void ask_pattern(Piece p, const ObstacleSet& os, const auto& judge) {
  const Set<Coordinate> squares = PM::type_based_moves(p, os);
#define CHESS_SPEC_DETAIL_CASE(type) \
  case PieceType::type:              \
    return judge(squares, CHESS_SPEC_DETAIL_POST("PM`" #type "_move_pattern", post_##type##_move_pattern, p, os))
  switch (p.type) {
    CHESS_SPEC_DETAIL_CASE(bishop);
    CHESS_SPEC_DETAIL_CASE(king);
    CHESS_SPEC_DETAIL_CASE(knight);
    CHESS_SPEC_DETAIL_CASE(pawn);
    CHESS_SPEC_DETAIL_CASE(queen);
    CHESS_SPEC_DETAIL_CASE(rook);
  }
#undef CHESS_SPEC_DETAIL_CASE
}

/// A lemma of `endings`.
inline void claim_legal(const Board& board, Piece p, const Set<Move>& moves) {
  const auto is_its_own = [&](const Move& m) { return m.from == p and has_a_legal_shape(m); };
  claim(moves == FIDE::legal_moves(board, p) and forall(moves, is_its_own), "legal-moves",
        "these are FIDE`legal_moves, and each is a move of that piece, of a legal shape");
}

/// Another lemma of `endings`, and the step of an induction over a game: so every position of every game is covered.
inline void claim_next_in_scope(const Board& board, const Move& mov, const Board& next) {
  claim(next.board_state == FIDE::pieces_after(board.board_state, mov) and
            next.history == FIDE::history_after(board.history, mov),
        "making-a-move", "the result has FIDE`pieces_after and FIDE`history_after");
  const Color mover = mov.from.color;
  if (not is_out_of_check(board, FIDE::opponent(mover))) return;
  claim(has_pieces_in_scope(next) and shows_its_last_move(next) and has_a_legal_shape(mov) and
            has_a_legal_shape(hd(next.history)) and is_out_of_check(next, mover),
        "making-a-move", "the next position is one that the theorems cover, and the mover is not in check");
}

/// Makes the call, and gives `judge` its result and its Postcondition.
void ask(Rules rules, const Game& game, Question question, const auto& judge) {
#define CHESS_SPEC_DETAIL_JUDGE(call, post, ...) \
  judge(call(__VA_ARGS__), CHESS_SPEC_DETAIL_POST(description_of(question.function).name, post, __VA_ARGS__))
  using enum Function;
  const BM bm{rules};
  const Play play{rules};
  const Board& board = game.board;
  const BoardState& state = board.board_state;
  const Piece p = piece_numbered(question.piece);
  const auto mov = [&] { return move_in(question); };
  switch (question.function) {
    case records: return;
    case type_based_moves: return ask_pattern(p, image(state, obstacle_of), judge);
    case in_check:
      FIDE::checks_on(state, p.color);  // a lemma says that it does not fail
      return CHESS_SPEC_DETAIL_JUDGE(BM::in_check, post_in_check, state, p.color);
    case attackers:
      // Nobody attacks a piece of their own.
      if (exists(state, square_is(p.square) and color_is(p.color))) return;
      return CHESS_SPEC_DETAIL_JUDGE(Laws::attackers, post_attackers, state, p.square, p.color);
    case pawn_move_two: return CHESS_SPEC_DETAIL_JUDGE(bm.pawn_move_two, post_pawn_move_two, state, p);
    case pawn_promotion: return CHESS_SPEC_DETAIL_JUDGE(BM::pawn_promotion, post_pawn_promotion, state, p);
    case en_passant: return CHESS_SPEC_DETAIL_JUDGE(bm.en_passant, post_en_passant, board, p);
    case has_moved: return CHESS_SPEC_DETAIL_JUDGE(BM::has_moved, post_has_moved, p, board.history);
    case castling_possible: return CHESS_SPEC_DETAIL_JUDGE(bm.castling_possible, post_castling_possible, board, p);
    case castling_legal: return CHESS_SPEC_DETAIL_JUDGE(bm.castling_legal, post_castling_legal, board, mov());
    case puts_in_check: return CHESS_SPEC_DETAIL_JUDGE(bm.puts_in_check, post_puts_in_check, state, mov());
    case possible_moves:
      CHESS_SPEC_DETAIL_JUDGE(bm.possible_moves, post_possible_moves, board, p);
      return claim_legal(board, p, bm.possible_moves(board, p));
    case move:
      CHESS_SPEC_DETAIL_JUDGE(bm.move, post_move, board, mov());
      return claim_next_in_scope(board, mov(), bm.move(board, mov()));
    case legal_moves: return CHESS_SPEC_DETAIL_JUDGE(play.legal_moves, post_legal_moves, game);
    case is_legal: return CHESS_SPEC_DETAIL_JUDGE(play.is_legal, post_is_legal, game, mov());
    case can_move: return CHESS_SPEC_DETAIL_JUDGE(play.can_move, post_can_move, game);
    case game_move: return CHESS_SPEC_DETAIL_JUDGE(GM{rules}.move, post_move, game, mov());
    case after: return CHESS_SPEC_DETAIL_JUDGE(play.after, post_after, game, mov());
  }
#undef CHESS_SPEC_DETAIL_JUDGE
}
#undef CHESS_SPEC_DETAIL_POST

/// Each piece that a case fixes, or else a stand-in for several: see `covers_every_square`.
inline bool is_subject(Function function, Piece p) {
  using enum Function;
  const bool is_king = p.type == PieceType::king;
  const bool stands_for_all = p.square == Coordinate{1, 1};
  switch (function) {
    case records:
    case legal_moves:
    case can_move: return is_king and stands_for_all and p.color == Color::white;
    case type_based_moves:
    case has_moved: return true;
    case attackers: return is_king and stands_for_all;
    case is_legal: return stands_for_all;
    case in_check:
    case castling_possible:
    case castling_legal: return is_king;
    case pawn_move_two:
    case pawn_promotion:
    case en_passant: return p.type == PieceType::pawn and not is_pawn_on_an_end_rank(p);
    case after: return false;  // the cases of game_move ask about it too
    default: return not is_pawn_on_an_end_rank(p);
  }
}

/// The piece need not be on the board, so one case asks about it on each square.
inline bool covers_every_square(Function function) {
  return function == Function::attackers or function == Function::is_legal;
}

}  // namespace chess_spec::detail::proof
