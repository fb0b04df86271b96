#include "chess_spec/properties/generators/generators.hpp"

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/shrinking.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::properties {
namespace {

using Numbers = std::vector<unsigned>;

/// Every generator of a plain value reads it from numbers, which RapidCheck knows how to shrink.
template <class T>
rc::Gen<T> from_number(T (*value_of)(unsigned)) {
  return rc::gen::map(rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0U, 1U << 30U)), value_of);
}

template <class T>
rc::Gen<T> from_numbers(T (*value_of)(const Numbers&)) {
  const auto number = from_number(+[](unsigned n) { return n; });
  return rc::gen::map(rc::gen::nonEmpty(rc::gen::scale(0.32, rc::gen::container<Numbers>(number))), value_of);
}

template <class T>
T numbered_value(unsigned number) {
  return chess_spec::detail::Numbering<T>::value(number % chess_spec::detail::Numbering<T>::count);
}

Move numbered_move(unsigned number) {
  const auto from = numbered_value<Piece>(number);
  const auto target = numbered_value<Coordinate>(number % 64 + 1 + number / 768 % 63);
  return {from, Piece{numbered_value<PieceType>(number / 768 / 63), target, from.color}};
}

BoardState numbered_state(const Numbers& numbers) {
  Set<Piece> pieces;
  for (const unsigned number : numbers) {
    const auto piece = numbered_value<Piece>(number);
    if (not exists(pieces, square_is(piece.square))) pieces = pieces | Set{piece};
  }
  return pieces;
}

History numbered_history(const Numbers& numbers) {
  History history;
  for (std::size_t i = 1; i < numbers.size(); ++i) history = cons(numbered_move(numbers[i]), history);
  return history;
}

Board numbered_board(const Numbers& numbers) { return {numbered_state(numbers), numbered_history(numbers)}; }

}  // namespace

rc::Gen<PieceType> any_piece_type() { return from_number(numbered_value<PieceType>); }
rc::Gen<Color> any_color() { return from_number(numbered_value<Color>); }
rc::Gen<Coordinate> any_coordinate() { return from_number(numbered_value<Coordinate>); }
rc::Gen<Piece> any_piece() { return from_number(numbered_value<Piece>); }
rc::Gen<Obstacle> any_obstacle() { return from_number(numbered_value<Obstacle>); }
rc::Gen<Move> any_move() { return from_number(numbered_move); }
rc::Gen<BoardState> any_board_state() { return from_numbers(numbered_state); }
rc::Gen<History> any_history() { return from_numbers(numbered_history); }
rc::Gen<Board> any_board() { return from_numbers(numbered_board); }

rc::Gen<PawnDirection> any_pawn_direction() {
  return from_number(+[](unsigned n) { return PawnDirection{n % 2 == 0 ? 1 : -1}; });
}
rc::Gen<ObstacleSet> any_obstacle_set() {
  return from_numbers(+[](const Numbers& numbers) { return image(numbers, numbered_value<Obstacle>); });
}
rc::Gen<Game> any_game() {
  return from_numbers(+[](const Numbers& numbers) {
    return Game{numbered_board(numbers), numbered_value<Color>(numbers[0] / 768)};
  });
}
rc::Gen<Winner> any_winner() {
  return from_number(+[](unsigned n) { return n % 4 == 0 ? nil : Winner{static_cast<Outcome>(n % 4 - 1)}; });
}

rc::Gen<SetUp> valid_set_up() {
  return [](const rc::Random& random, int /*size*/) {
    detail::Dice dice{random};
    const detail::Theme theme = detail::draw_theme(dice);
    return rc::shrinkable::shrinkRecur(detail::draw_set_up(dice, theme), [](const SetUp& start) {
      return rc::seq::map(smaller_games(Rules::fide(), {start, {}}),
                          [](const RandomGame& game) { return *game.start; });
    });
  };
}

rc::Gen<RandomGame> legal_game(Rules rules) {
  return [rules](const rc::Random& random, int /*size*/) {
    detail::Dice dice{random};
    return rc::shrinkable::shrinkRecur(detail::draw_game(dice, rules),
                                       [rules](const RandomGame& game) { return smaller_games(rules, game); });
  };
}

rc::Gen<Move> nearly_legal_move(const Game& game) {
  return [game](const rc::Random& random, int /*size*/) {
    detail::Dice dice{random};
    return rc::shrinkable::just(detail::draw_near_move(dice, game));
  };
}

void showValue(const RandomGame& game, std::ostream& out) { out << to_pgn(Rules::fide(), game); }

}  // namespace chess_spec::properties

namespace chess_spec {
void showValue(Coordinate value, std::ostream& out) { out << to_vdm(value); }
void showValue(Piece value, std::ostream& out) { out << to_vdm(value); }
void showValue(const Move& value, std::ostream& out) { out << to_vdm(value); }
void showValue(const BoardState& value, std::ostream& out) { out << to_vdm(value); }
void showValue(const Board& value, std::ostream& out) { out << to_vdm(value); }
void showValue(const Game& value, std::ostream& out) { out << to_vdm(value); }
void showValue(const SetUp& value, std::ostream& out) { out << traces::to_fen(value); }
}  // namespace chess_spec
