#pragma once

// A game and its winner, from Game.vdmpp. game.cpp describes each function.

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"  // IWYU pragma: export
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec {

/// PM`Color | <remis>
enum class Outcome : std::uint8_t { black, white, remis };

constexpr Outcome win_for(Color color) { return color == Color::white ? Outcome::white : Outcome::black; }

/// GM`Winner: nil while the game goes on.
using Winner = std::optional<Outcome>;

/// GM`Game. The scoresheet is added, and no published function reads it.
struct Game {
  const Board board;
  const Color turn;
  const Scoresheet scoresheet;

  Game(const Board& board, Color turn, const Scoresheet& scoresheet = {})
      : board{board}, turn{turn}, scoresheet{scoresheet} {}
  CHESS_SPEC_RECORD(Game);
};

std::string to_vdm(Outcome outcome);
std::string to_vdm(const Game& game);
detail::Term to_term(Outcome outcome);
detail::Term to_term(const Game& game);

/// VDM++ class GM: turns, and the end of the game.
class GM {
 public:
  static constexpr const char* vdm_class = "GM";

  explicit GM(Rules rules) : rules_{rules} {}

  static Game default_game();
  [[nodiscard]] std::pair<Game, Winner> move(const Game& game, const Move& mov) const;

  [[nodiscard]] bool pre_move(const Game& game, const Move& mov) const;
  [[nodiscard]] bool post_move(const Game& game, const Move& mov, const std::pair<Game, Winner>& result) const;

 private:
  Rules rules_;
};

}  // namespace chess_spec
