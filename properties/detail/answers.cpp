#include "chess_spec/properties/detail/answers.hpp"

#include <functional>
#include <future>
#include <system_error>
#include <utility>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/out_of_memory.hpp"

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

Answers afresh(const std::function<Answers()>& ask) {
  // An observer is told of every call, so nothing is taken from memory while one is present.
  contracts::Counters unread;
  const contracts::Observing observing{&unread};
  return ask();
}

Answers on_another_thread(const std::function<Answers()>& ask) {
  const auto at_the_same_level = [&, level = contracts::level()] {
    const contracts::Checking checking{level};
    return ask();
  };
  std::future<Answers> answers;
  try {
    answers = std::async(std::launch::async, at_the_same_level);
  } catch (const std::system_error&) {
    throw support::OutOfMemory{};  // there is no room for the thread's stack, which is no fault of the model
  }
  return answers.get();
}

}  // namespace chess_spec::properties::detail
