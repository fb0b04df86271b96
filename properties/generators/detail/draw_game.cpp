#include <algorithm>

#include "chess_spec/properties/detail/referee.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/play.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Plays one game, giving more weight to the moves that lead towards its theme.
class Player {
 public:
  Player(Dice& dice, Rules rules, Theme theme, const std::optional<SetUp>& start)
      : dice_{&dice}, rules_{rules}, theme_{theme}, game_{start, {}}, referee_{start} {}

  RandomGame play(int most_plies) && {
    try {
      for (Game position = first_position(game_); std::ssize(game_.moves) < most_plies;) {
        const Set<Move> moves = Play{rules_}.legal_moves(position);
        if (moves.empty()) break;
        game_.moves.push_back(choose(moves));
        referee_.play(game_.moves.back());
        const auto [next, winner] = GM{rules_}.move(position, game_.moves.back());
        if (winner != nil) break;
        position = next;
      }
    } catch (const contracts::Violation&) {
      // The game ends with the move that broke the model, for a property to find.
    }
    return std::move(game_);
  }

 private:
  Move choose(const Set<Move>& moves) {
    std::vector<std::pair<std::uint64_t, Move>> running;
    std::uint64_t total = 0;
    for (const Move& mov : moves) running.emplace_back(total += weight_of(mov), mov);
    const std::uint64_t drawn = dice_->below(total);
    return std::find_if(running.begin(), running.end(), [&](const auto& entry) { return drawn < entry.first; })->second;
  }

  [[nodiscard]] unsigned weight_of(const Move& mov) const {
    const auto [x, y] = mov.to_.square;
    const int files = std::abs(x - mov.from.square.x);
    const bool is_pawn = mov.from.type == PieceType::pawn;
    if (theme_ == Theme::uniform) return 1;
    if (theme_ == Theme::repetition and undoes_own_move(mov)) return 3000;
    if (mov.from.type == PieceType::king and files > 1) return 60;
    if (is_pawn and files == 1 and (y == 3 or y == 6) and theme_ != Theme::repetition) return 100;
    if (is_pawn and std::abs(y - mov.from.square.y) == 2 and
        (referee_.occupied(x == 1 ? 2 : x - 1, y) or referee_.occupied(x == 8 ? 7 : x + 1, y)))
      return 200;
    const bool keeps_rights = mov.from.type != PieceType::king and mov.from.type != PieceType::rook;
    switch (theme_) {
      case Theme::castling: return not keeps_rights ? 1 : mov.from.square.y % 7 == 1 ? 20 : 4;
      case Theme::en_passant:
      case Theme::promotion: return is_pawn ? 8 : 1;
      case Theme::hunt: return weight_in_hunt(mov);
      case Theme::endgame: return referee_.occupied(x, y) and referee_.halfmove_clock() < 90 ? 30 : 1;
      default: return 1;
    }
  }

  [[nodiscard]] bool undoes_own_move(const Move& mov) const {
    if (game_.moves.size() < 2) return false;
    const Move& earlier = game_.moves[game_.moves.size() - 2];
    return earlier.from == mov.to_ and earlier.to_ == mov.from;
  }

  [[nodiscard]] unsigned weight_in_hunt(const Move& mov) const {
    Referee after = referee_;
    after.play(mov);
    if (after.checks_on(after.turn()) > 1) return 300;
    if (not game_.start) return after.checks_on(after.turn()) > 0 ? 20 : 1;
    const int replies = card(after.legal_moves());
    return replies == 0 ? 300 : replies <= 2 ? 20 : 1;
  }

  Dice* dice_;
  Rules rules_;
  Theme theme_;
  RandomGame game_;
  Referee referee_;
};

}  // namespace

Theme draw_theme(Dice& dice) {
  using enum Theme;
  return dice.among({uniform, uniform, castling, castling, castling, en_passant, en_passant, en_passant, promotion,
                     hunt, hunt, repetition, endgame, twins});
}

RandomGame draw_game(Dice& dice, Rules rules) {
  const Theme theme = draw_theme(dice);
  const bool from_set_up = theme == Theme::endgame or theme == Theme::twins or not dice.one_in(3);
  if (not from_set_up)
    return Player{dice, rules, theme, nil}.play(dice.between(1, theme == Theme::uniform ? 300 : 100));
  const SetUp start = draw_set_up(dice, theme);
  const bool slow = theme == Theme::repetition or theme == Theme::endgame or theme == Theme::uniform;
  return Player{dice, rules, theme, start}.play(dice.between(2, slow ? 60 : 20));
}

Move draw_near_move(Dice& dice, const Game& game) {
  const Set<Piece>& all = game.board.board_state;
  const auto own = filter(all, color_is(game.turn));
  const auto kings = filter(own, type_is(PieceType::king));
  const Piece piece = dice.from(own.empty() or dice.one_in(10)         ? all
                                : not kings.empty() and dice.one_in(5) ? kings
                                                                       : own);
  // Where it could go on an empty board, and the steps that only the special rules allow.
  Set<Coordinate> targets = PM::type_based_moves(piece, {});
  const int ahead = piece.color == Color::white ? 1 : -1;
  const auto at = [&](int files, int ranks) {
    return PM::coordinate_factory(piece.square.x + files, piece.square.y + ranks);
  };
  if (piece.type == PieceType::pawn) targets = targets | without_nil({at(-1, ahead), at(1, ahead), at(0, 2 * ahead)});
  if (piece.type == PieceType::king and dice.one_in(2)) targets = without_nil({at(-2, 0), at(2, 0)});
  if (targets.empty() or dice.one_in(10))
    targets = without_nil({at(1, 2), at(-1, -2), at(-2, 1), at(2, -1), at(0, -ahead), at(1, 0), at(-1, 0)});
  const Coordinate target = dice.from(targets);
  const bool promotes = piece.type == PieceType::pawn and target.y % 7 == 1 ? not dice.one_in(4) : dice.one_in(25);
  const PieceType promotion =
      dice.among({PieceType::queen, PieceType::rook, PieceType::bishop, PieceType::knight, PieceType::king});
  return {piece, Piece{promotes ? promotion : piece.type, target, piece.color}};
}

}  // namespace chess_spec::properties::detail
