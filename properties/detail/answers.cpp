#include "chess_spec/properties/detail/answers.hpp"

namespace chess_spec::properties::detail {

Answers answers_about(Rules rules, const Game& game) {
  const Board& board = game.board;
  const auto reached = dunion(board.board_state, [&](Piece p) {
    return image(PM::type_based_moves(p, image(board.board_state, obstacle_of)), [&](Coordinate c) {
      return std::pair{p, c};
    });
  });
  const auto moved = filter(board.board_state, [&](Piece p) { return BM::has_moved(p, board.history); });
  try {
    return {Play{rules}.legal_moves(game), reached, moved, ""};
  } catch (const contracts::Violation& violation) { return {{}, reached, moved, violation.name()}; }
}

/// With nothing remembered, as under an observer.
Answers afresh(const std::function<Answers()>& ask) {
  contracts::Counters unread;
  const contracts::Observing observing{&unread};
  return ask();
}

Answers on_another_thread(const std::function<Answers()>& ask) {
  const auto at_the_same_level = [&, level = contracts::level()] {
    const contracts::Checking checking{level};
    return ask();
  };
  return std::async(std::launch::async, at_the_same_level).get();
}

}  // namespace chess_spec::properties::detail
