#include <algorithm>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/laws.hpp"

namespace chess_spec::properties::detail {
namespace {

using enum PieceType;

/// Places pieces as White sees the board, for a hero of either colour.
class Composer {
 public:
  explicit Composer(Dice& dice) : dice_{&dice}, hero_{dice.color()} {}

  SetUp compose(Theme theme) {
    set_up_.turn = dice_->color();
    switch (theme) {
      case Theme::castling: castling(); break;
      case Theme::en_passant: en_passant(); break;
      case Theme::promotion: promotion(); break;
      case Theme::hunt: hunt(); break;
      case Theme::endgame: endgame(); break;
      case Theme::twins: twins(); break;
      case Theme::repetition: dice_->one_in(2) ? castling() : en_passant(); break;
      case Theme::uniform: scatter(dice_->between(2, 24)); break;
    }
    for (const Color color : {hero_, foe()}) {
      if (not exists(set_up_.pieces, type_is(king) and color_is(color))) anywhere(king, color);
    }
    past();
    return set_up_;
  }

 private:
  [[nodiscard]] Color foe() const { return PM::opposite_color(hero_); }

  void put(PieceType type, Coordinate square, Color color) {
    const Coordinate actual{square.x, hero_ == Color::white ? square.y : 9 - square.y};
    if (type == pawn and (actual.y == 1 or actual.y == 8)) return;
    if (not exists(set_up_.pieces, square_is(actual)))
      set_up_.pieces = set_up_.pieces | Set{Piece{type, actual, color}};
  }
  void anywhere(PieceType type, Color color) { put(type, dice_->square(), color); }
  void on_rank(PieceType type, int y, Color color) { put(type, {dice_->between(1, 8), y}, color); }
  void scatter(int count) {
    for (; count > 0; --count) {
      const PieceType type = dice_->among({pawn, pawn, pawn, knight, bishop, rook, queen});
      anywhere(type, dice_->color());
    }
  }

  void castling() {
    for (const auto& [y, color] : {std::pair{1, hero_}, std::pair{8, foe()}}) {
      put(king,
          dice_->one_in(8) ? Coordinate{dice_->between(2, 7), y == 1 ? dice_->between(1, 2) : 8} : Coordinate{5, y},
          color);
      for (const int x : {1, 8}) {
        if (not dice_->one_in(6)) put(rook, {x, y}, color);
      }
    }
    if (dice_->one_in(3)) on_rank(pawn, 2, foe());
    scatter(dice_->between(0, 7));
  }

  /// The foe's pawn is about to pass the hero's, whose king is near enough to be checked or exposed.
  void en_passant() {
    const int x = dice_->between(2, 7);
    set_up_.turn = foe();
    put(pawn, {x, 7}, foe());
    put(pawn, {x + dice_->among({-1, 1}), 5}, hero_);
    if (dice_->one_in(4)) put(dice_->among({knight, bishop}), {x, 6}, foe());
    if (dice_->one_in(3)) {
      const Color color = dice_->color();
      put(pawn, {x + dice_->among({-1, 1}), 5}, color);
    }
    const int plan = dice_->between(1, 3);
    if (plan == 1) put(king, {x + dice_->among({-1, 1}), 4}, hero_);
    if (plan == 2) {
      const int king_x = dice_->among({1, 8});
      put(king, {king_x, 5}, hero_);
      put(dice_->among({rook, queen}), {9 - king_x, 5}, foe());
    }
    scatter(dice_->between(0, 6));
  }

  void promotion() {
    for (int i = dice_->between(1, 3); i > 0; --i) {
      on_rank(pawn, dice_->between(6, 7), hero_);
      on_rank(pawn, dice_->between(2, 3), foe());
      on_rank(dice_->among({rook, knight, bishop}), 8, foe());
    }
  }

  void hunt() {
    const int x = dice_->between(1, 8);
    put(king, {x, 8}, foe());
    if (dice_->one_in(3)) {  // a battery, for double check
      const int y = dice_->among({4, 6});
      put(dice_->among({knight, bishop}), {x, y}, hero_);
      put(rook, {x, dice_->between(1, 3)}, hero_);
    }
    for (int i = dice_->between(1, 4); i > 0; --i) anywhere(dice_->among({queen, queen, rook, bishop, knight}), hero_);
  }

  void endgame() {
    for (int i = dice_->between(2, 4); i > 0; --i) {
      const PieceType type = dice_->among({bishop, bishop, bishop, knight, knight, rook, pawn});
      anywhere(type, dice_->color());
    }
  }

  /// Pieces of one kind on shared files and ranks, so that SAN must tell them apart.
  void twins() {
    const PieceType type = dice_->among({queen, queen, knight, rook, bishop});
    for (int i = dice_->between(3, 5); i > 0; --i)
      put(type, {2 * dice_->between(1, 3), 2 * dice_->between(1, 3)}, hero_);
    scatter(dice_->between(1, 4));
  }

  /// Rights, clocks and the last move; or no past at all.
  void past() {
    if (set_up_.pieces.empty() or dice_->one_in(5)) {
      set_up_.castling_rooks = nil;
      return;
    }
    set_up_.castling_rooks =
        filter(Laws::castling_rights({set_up_.pieces, {}}), [&](Piece /*rook*/) { return not dice_->one_in(6); });
    set_up_.fullmove_number = dice_->between(80, 120);
    set_up_.halfmove_clock =
        dice_->among({0, 0, dice_->between(0, 60), dice_->between(90, 100), dice_->between(138, 149)});
    SetUp after_double_step = set_up_;
    after_double_step.halfmove_clock = 0;
    after_double_step.en_passant = Coordinate{dice_->between(1, 8), set_up_.turn == Color::white ? 6 : 3};
    if (not SetUps::flaw_of(after_double_step)) set_up_ = after_double_step;
  }

  Dice* dice_;
  Color hero_;
  SetUp set_up_;
};

}  // namespace

SetUp draw_set_up(Dice& dice, Theme theme) {
  // Bounded, so that a fault in flaw_of() is a failure and not a hang.
  for (int tries = 0;; ++tries) {
    SetUp set_up = Composer{dice}.compose(theme);
    if (not SetUps::flaw_of(set_up) or tries == 1000) return set_up;
  }
}

}  // namespace chess_spec::properties::detail
