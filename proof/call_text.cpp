#include "chess_spec/proof/call_text.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/questions.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"

namespace chess_spec::detail::proof {

std::string arguments_of(Question question, const std::optional<Game>& game) {
  using fmt::arg;
  const Piece p = piece_numbered(question.piece);
  const std::string state = game ? show_short(game->board.board_state) : "state";
  const std::string board = game ? show_short(game->board) : "board";
  return fmt::format(
      fmt::runtime(description_of(question.function).arguments), arg("state", state), arg("board", board),
      arg("obstacles", game ? "PM`pieces_to_obstacles(" + state + ')' : "obstacles"),
      arg("history", game ? show_short(game->board.history) : "history"),
      arg("game", game ? fmt::format("mk_Game({}, {}, {})", board, show_short(game->turn), show_short(game->scoresheet))
                       : "game"),
      arg("piece", show_short(p)), arg("square", show_short(p.square)), arg("color", show_short(p.color)),
      arg("move", show_short(p) + '>' + show_short(piece_numbered(question.target))));
}

std::string call_of(Question question, const std::optional<Game>& game) {
  return fmt::format("{}({})", description_of(question.function).name, arguments_of(question, game));
}

}  // namespace chess_spec::detail::proof
