#include "chess_spec/properties/generators/show_value.hpp"

#include <ostream>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::properties {

void showValue(const RandomGame& game, std::ostream& out) {
  out << to_pgn(Rules::fide().in(game.start ? game.start->variant : Variant::standard), game);
}

}  // namespace chess_spec::properties

namespace chess_spec {
void showValue(Coordinate value, std::ostream& out) { out << value; }
void showValue(Piece value, std::ostream& out) { out << value; }
void showValue(const Move& value, std::ostream& out) { out << value; }
void showValue(const BoardState& value, std::ostream& out) { out << value; }
void showValue(const Board& value, std::ostream& out) { out << value; }
void showValue(const Game& value, std::ostream& out) { out << value; }
void showValue(const SetUp& value, std::ostream& out) { out << traces::to_fen(value); }
}  // namespace chess_spec
