#pragma once

// What the theorems say: with every contract on, none of the calls in ask() fails, and each gives the one result that
// its postcondition allows. Like the model, this file is compiled twice, which is why its functions are inline: in the
// prover it makes the formulas, and in chess-spec it tries a counterexample.

#include <array>
#include <cstdlib>
#include <string>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::proof {

inline Piece piece_numbered(unsigned number) { return Numbering<Piece>::value(number); }
inline Move move_in(Question question) { return {piece_numbered(question.piece), piece_numbered(question.target)}; }

inline bool takes_a_move(Function function) {
  using enum Function;
  return function == castling_legal or function == puts_in_check or function == move or function == is_legal or
         function == game_move or function == after;
}
inline bool takes_a_game(Function function) {
  using enum Function;
  return function == legal_moves or function == is_legal or function == can_move or function == game_move or
         function == after;
}
inline bool plays_a_move(Function function) { return function == Function::game_move or function == Function::after; }

/// The piece's moves to any other square, on which it may arrive as any type of its colour.
inline Set<Move> every_move_of(Piece p) {
  using enum PieceType;
  return dunion(Set{bishop, king, knight, pawn, queen, rook}, [&](PieceType type) {
    return image(FIDE::squares() - Set{p.square}, [&](Coordinate c) { return Move{p, Piece{type, c, p.color}}; });
  });
}

/// The moves of a piece that a function is asked about.
inline Set<Move> moves_for(Rules rules, Function function, const Game& game, Piece p) {
  // The model leaves an ordinary castling's safety to castling_legal, and its postcondition says nothing of one.
  const auto is_no_ordinary_castling = [&](const Move& m) {
    return rules.plays_chess960() or p.type != PieceType::king or std::abs(m.to_.square.x - p.square.x) < 2;
  };
  switch (function) {
    case Function::castling_legal: return FIDE::moves_to(p, FIDE::squares() - Set{p.square});
    case Function::puts_in_check:
      return filter(FIDE::Under{rules}.moves_within_reach(game.board, p), is_no_ordinary_castling);
    case Function::is_legal: return every_move_of(p);
    case Function::move: return BM{rules}.possible_moves(game.board, p);
    default:  // A game is asked to play a move only in its turn, and if the waiting side is not in check.
      if (game.turn != p.color or not is_out_of_check(game.board, FIDE::opponent(p.color))) return {};
      return BM{rules}.possible_moves(game.board, p);
  }
}

/// The function whose AUDIT must name the question's postcondition: "BM`move". Each piece's pattern has its own.
inline std::string audited_function(Question question) {
  if (question.function != Function::type_based_moves) return std::string{description_of(question.function).name};
  constexpr std::array types{"bishop", "king", "knight", "pawn", "queen", "rook"};
  return std::string{"PM`"} + types.at(static_cast<std::size_t>(piece_numbered(question.piece).type)) + "_move_pattern";
}

/// The name of the question's postcondition in FIDE: "post_move".
inline std::string postcondition_of(Question question) {
  const std::string function = audited_function(question);
  return "post_" + function.substr(function.find('`') + 1);
}

/// What the function's AUDIT must say: "FIDE::post_in_check". A postcondition that speaks of castling takes the rules.
inline std::string audit_of(Question question) {
  using enum Function;
  const Function function = question.function;
  const bool depends_on_variant =
      function == castling_possible or function == possible_moves or takes_a_move(function) or takes_a_game(function);
  return (depends_on_variant ? "FIDE::Under{rules_}." : "FIDE::") + postcondition_of(question);
}

/// States something that a theorem says besides its postcondition, and fails as a postcondition does if it is false.
inline void claim(bool holds, const char* theorem, const char* sentence) {
  if (not holds) contracts::fail(contracts::Kind::postcondition, theorem, sentence);
}

/// The postcondition of the move pattern of this piece's type.
inline bool post_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  switch (p.type) {
    case PieceType::bishop: return FIDE::post_bishop_move_pattern(p, os, result);
    case PieceType::king: return FIDE::post_king_move_pattern(p, os, result);
    case PieceType::knight: return FIDE::post_knight_move_pattern(p, os, result);
    case PieceType::pawn: return FIDE::post_pawn_move_pattern(p, os, result);
    case PieceType::queen: return FIDE::post_queen_move_pattern(p, os, result);
    case PieceType::rook: return FIDE::post_rook_move_pattern(p, os, result);
  }
  return false;
}

/// What `legal-moves` also proves of possible_moves, since the theorem `endings` rests on it.
inline void claim_legal(FIDE::Under laws, const Board& board, Piece p, const Set<Move>& moves) {
  const auto is_its_own = [&](const Move& m) { return m.from == p and has_a_legal_shape(m); };
  claim(moves == laws.legal_moves(board, p) and forall(moves, is_its_own), "legal-moves",
        "these are FIDE`legal_moves, and each is a move of that piece, of a legal shape");
}

/// What `making-a-move` also proves of the `next` board. The theorem `endings` rests on it. It is also the step of an
/// induction over a game, by which the theorems cover every position of every game.
inline void claim_next_in_scope(FIDE::Under laws, const Board& board, const Move& mov, const Board& next) {
  claim(next.board_state == laws.pieces_after(board.board_state, mov) and
            next.history == laws.history_after(board.history, mov),
        "making-a-move", "the result has FIDE`pieces_after and FIDE`history_after");
  const Color mover = mov.from.color;
  if (not is_out_of_check(board, FIDE::opponent(mover))) return;
  claim(is_in_scope_after(mov, next) and is_out_of_check(next, mover), "making-a-move",
        "the next position is one that the theorems cover, and the mover is not in check");
}

/// Makes the call, and then calls `judge(result, postcondition)`. The postcondition is a test that is to allow only
/// that result.
void ask(Rules rules, const Game& game, Question question, const auto& judge) {
  using enum Function;
  const BM bm{rules};
  const Play play{rules};
  const FIDE::Under laws{rules};
  const Board& board = game.board;
  const BoardState& state = board.board_state;
  const Piece p = piece_numbered(question.piece);
  const auto mov = [&] { return move_in(question); };
  switch (question.function) {
    case records:
    case fast_board:
    case fast_retrieve:
    case fast_count:
    case fast_after:
    case fast_moves:
    case fast_choice: return;
    case type_based_moves: {
      const ObstacleSet os = image(state, obstacle_of);
      return judge(PM::type_based_moves(p, os), [&](const auto& r) { return post_pattern(p, os, r); });
    }
    case in_check:
      FIDE::checks_on(state, p.color);  // hide_checks() takes it for proved that this does not fail
      return judge(BM::in_check(state, p.color), [&](const auto& r) { return FIDE::post_in_check(state, p.color, r); });
    case attackers:
      // Nobody attacks a piece of their own.
      if (exists(state, square_is(p.square) and color_is(p.color))) return;
      return judge(Laws::attackers(state, p.square, p.color),
                   [&](const auto& r) { return FIDE::post_attackers(state, p.square, p.color, r); });
    case pawn_move_two:
      return judge(bm.pawn_move_two(state, p), [&](const auto& r) { return FIDE::post_pawn_move_two(state, p, r); });
    case pawn_promotion:
      return judge(BM::pawn_promotion(state, p), [&](const auto& r) { return FIDE::post_pawn_promotion(state, p, r); });
    case en_passant:
      return judge(bm.en_passant(board, p), [&](const auto& r) { return FIDE::post_en_passant(board, p, r); });
    case has_moved:
      return judge(BM::has_moved(p, board.history),
                   [&](const auto& r) { return FIDE::post_has_moved(p, board.history, r); });
    case castling_possible:
      return judge(bm.castling_possible(board, p),
                   [&](const auto& r) { return laws.post_castling_possible(board, p, r); });
    case castling_legal:
      return judge(bm.castling_legal(board, mov()),
                   [&](const auto& r) { return laws.post_castling_legal(board, mov(), r); });
    case puts_in_check:
      return judge(bm.puts_in_check(state, mov()),
                   [&](const auto& r) { return laws.post_puts_in_check(state, mov(), r); });
    case possible_moves:
      judge(bm.possible_moves(board, p), [&](const auto& r) { return laws.post_possible_moves(board, p, r); });
      return claim_legal(laws, board, p, bm.possible_moves(board, p));
    case move:
      judge(bm.move(board, mov()), [&](const auto& r) { return laws.post_move(board, mov(), r); });
      return claim_next_in_scope(laws, board, mov(), bm.move(board, mov()));
    case legal_moves:
      return judge(play.legal_moves(game), [&](const auto& r) { return laws.post_legal_moves(game, r); });
    case is_legal:
      return judge(play.is_legal(game, mov()), [&](const auto& r) { return laws.post_is_legal(game, mov(), r); });
    case can_move: return judge(play.can_move(game), [&](const auto& r) { return laws.post_can_move(game, r); });
    case game_move:
      return judge(GM{rules}.move(game, mov()), [&](const auto& r) { return laws.post_move(game, mov(), r); });
    case after: return judge(play.after(game, mov()), [&](const auto& r) { return laws.post_after(game, mov(), r); });
  }
}

}  // namespace chess_spec::detail::proof
