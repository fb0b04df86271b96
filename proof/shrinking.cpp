#include "chess_spec/proof/shrinking.hpp"

#include <optional>
#include <vector>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::proof {
namespace {

/// Chooses whose turn it is, where the function takes only a board. After a pawn's move it is the other side's.
/// Otherwise it is that of `color`, unless the other side is in check.
Color likely_turn(const Board& board, Color color) {
  const History& history = board.history;
  if (not history.empty() and hd(history).to_.type == PieceType::pawn) return FIDE::opponent(hd(history).to_.color);
  return is_out_of_check(board, FIDE::opponent(color)) ? color : FIDE::opponent(color);
}

History history_with_only(const History& history, const auto& stays) {
  History kept;
  for (const Move& mov : reverse(history)) {
    if (stays(mov)) kept = cons(mov, kept);
  }
  return kept;
}

/// The boards that lack one piece or one move of this board's history. A side's only king stays, and so does the piece
/// asked about.
std::vector<Board> smaller_than(const Board& board, std::optional<Piece> subject) {
  std::vector<Board> boards;
  for (const Piece p : board.board_state) {
    if (p == subject or card(board.board_state) == 1 or
        (p.type == PieceType::king and exists1(board.board_state, type_is(p.type) and color_is(p.color))))
      continue;
    boards.emplace_back(board.board_state - Set{p},
                        history_with_only(board.history, [&](const Move& m) { return m.to_ != p; }));
    boards.emplace_back(board.board_state - Set{p}, board.history);
  }
  for (const Move& mov : Set<Move>::of(board.history))
    boards.emplace_back(board.board_state, history_with_only(board.history, [&](const Move& m) { return m != mov; }));
  return boards;
}

/// The boards that have one king on another square. The piece asked about stays.
std::vector<Board> with_a_king_moved(const Board& board, Piece subject) {
  std::vector<Board> boards;
  for (const Piece king : filter(board.board_state, type_is(PieceType::king)) - Set{subject}) {
    for (const Coordinate square : FIDE::squares() - image(board.board_state, square_of))
      boards.emplace_back((board.board_state - Set{king}) | Set{Piece{king.type, square, king.color}}, board.history);
  }
  return boards;
}

}  // namespace

bool is_reachable(Rules rules, const Game& game) {
  return FIDE::first_flaw(FIDE::Under{rules}.position_of(game)) == nil;
}

Game shrunk(Rules rules, const Game& first, Question question, const Fails& fails) {
  const Piece subject = piece_numbered(question.piece);
  const auto game_on = [&](const Board& board) {
    return Game{board, takes_a_game(question.function) ? first.turn : likely_turn(board, subject.color),
                first.scoresheet};
  };
  const auto first_that_fails = [&](const std::vector<Board>& boards, bool must_be_reachable) -> std::optional<Board> {
    for (const Board& board : boards) {
      if ((not must_be_reachable or is_reachable(rules, game_on(board))) and fails(game_on(board))) return board;
    }
    return nil;
  };
  const auto better_than = [&](const Board& board) {
    const std::vector<Board> smaller = smaller_than(board, subject);
    std::optional<Board> better = first_that_fails(smaller, /*must_be_reachable=*/true);
    if (not better) better = first_that_fails(smaller, /*must_be_reachable=*/false);
    if (not better and not is_reachable(rules, game_on(board)))
      better = first_that_fails(with_a_king_moved(board, subject), /*must_be_reachable=*/true);
    return better;
  };
  Board best = first.board;
  while (const std::optional<Board> better = better_than(best)) best = *better;
  return game_on(best);
}

Game without_needless_parts(Rules rules, const Game& game, const Fails& is_good) {
  const bool was_reachable = is_reachable(rules, game);
  for (const Board& board : smaller_than(game.board, nil)) {
    const Game smaller{board, game.turn, game.scoresheet};
    if (is_good(smaller) and (not was_reachable or is_reachable(rules, smaller)))
      return without_needless_parts(rules, smaller, is_good);
  }
  return game;
}

}  // namespace chess_spec::detail::proof
