#include "helpers/positions.hpp"

#include <string>
#include <string_view>

#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::testing {

using namespace traces;
using support::words_of;

Coordinate square(std::string_view name) { return square_named(name).value(); }

Piece piece(std::string_view name) {
  const bool is_capital = name[0] < 'a';
  return {type_of_letter(name[0]).value(), square(name.substr(1)), is_capital ? Color::white : Color::black};
}

Set<Piece> pieces(std::string_view names) { return image(words_of(names), piece); }

Board board(std::string_view names) { return {pieces(names), {}}; }

Move move(std::string_view from, std::string_view target) {
  return BM::piece_coord_to_move(piece(from), square(target));
}

Game after(std::string_view movetext, std::string_view fen, Rules rules) {
  return play_moves(rules, fen.empty() ? GM::default_game() : SetUps::game_of(parse_fen_in(rules.variant(), fen)),
                    SAN::split_movetext(String{movetext}));
}

std::string names(const Set<Coordinate>& squares) {
  std::string text;
  for (const Coordinate each : squares) text.append(text.empty() ? "" : " ").append(name_of(each));
  return text;
}

std::string targets(const Set<Move>& moves) {
  return names(image(moves, [](const Move& mov) { return mov.to_.square; }));
}

}  // namespace chess_spec::testing
