#include <rapidcheck.h>

#include <utility>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/draw_set_up.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {
namespace {

using enum PieceType;

/// Places pieces as White sees the board, for a hero of either colour.
class Composer {
 public:
  SetUp compose(Theme theme) {
    set_up_.turn = *any_color();
    switch (theme) {
      case Theme::castling: castling(); break;
      case Theme::en_passant: en_passant(); break;
      case Theme::promotion: promotion(); break;
      case Theme::hunt: hunt(); break;
      case Theme::endgame: endgame(); break;
      case Theme::twins: twins(); break;
      case Theme::repetition: one_in(2) ? castling() : en_passant(); break;
      case Theme::uniform: scatter(*between(2, 24)); break;
    }
    for (const Color color : {hero_, foe()}) {
      if (not exists(set_up_.pieces, type_is(king) and color_is(color))) anywhere(king, color);
    }
    past();
    return set_up_;
  }

 private:
  [[nodiscard]] Color foe() const { return FIDE::opponent(hero_); }

  void put(PieceType type, Coordinate square, Color color) {
    const Coordinate actual{square.x, hero_ == Color::white ? square.y : 9 - square.y};
    if (type == pawn and (actual.y == 1 or actual.y == 8)) return;
    add_if_free(set_up_.pieces, {type, actual, color});
  }
  void anywhere(PieceType type, Color color) { put(type, *any_coordinate(), color); }
  void on_rank(PieceType type, int y, Color color) { put(type, {*between(1, 8), y}, color); }
  void scatter(int count) {
    for (; count > 0; --count) {
      const PieceType type = *rc::gen::element(pawn, pawn, pawn, knight, bishop, rook, queen);
      anywhere(type, *any_color());
    }
  }

  void castling() {
    for (const auto& [y, color] : {std::pair{1, hero_}, std::pair{8, foe()}}) {
      put(king, one_in(8) ? Coordinate{*between(2, 7), y == 1 ? *between(1, 2) : 8} : Coordinate{5, y}, color);
      for (const int x : {1, 8}) {
        if (not one_in(6)) put(rook, {x, y}, color);
      }
    }
    if (one_in(3)) on_rank(pawn, 2, foe());
    scatter(*between(0, 7));
  }

  /// The foe's pawn is about to pass the hero's, whose king is near enough to be checked or exposed.
  void en_passant() {
    const int x = *between(2, 7);
    set_up_.turn = foe();
    put(pawn, {x, 7}, foe());
    put(pawn, {x + *rc::gen::element(-1, 1), 5}, hero_);
    if (one_in(4)) put(*rc::gen::element(knight, bishop), {x, 6}, foe());
    if (one_in(3)) {
      const Color color = *any_color();
      put(pawn, {x + *rc::gen::element(-1, 1), 5}, color);
    }
    const int plan = *between(1, 3);
    if (plan == 1) put(king, {x + *rc::gen::element(-1, 1), 4}, hero_);
    if (plan == 2) {
      const int king_x = *rc::gen::element(1, 8);
      put(king, {king_x, 5}, hero_);
      put(*rc::gen::element(rook, queen), {9 - king_x, 5}, foe());
    }
    scatter(*between(0, 6));
  }

  void promotion() {
    for (int i = *between(1, 3); i > 0; --i) {
      on_rank(pawn, *between(6, 7), hero_);
      on_rank(pawn, *between(2, 3), foe());
      on_rank(*rc::gen::element(rook, knight, bishop), 8, foe());
    }
  }

  void hunt() {
    const int x = *between(1, 8);
    put(king, {x, 8}, foe());
    if (one_in(3)) {  // a battery, for double check
      const int y = *rc::gen::element(4, 6);
      put(*rc::gen::element(knight, bishop), {x, y}, hero_);
      put(rook, {x, *between(1, 3)}, hero_);
    }
    for (int i = *between(1, 4); i > 0; --i) anywhere(*rc::gen::element(queen, queen, rook, bishop, knight), hero_);
  }

  void endgame() {
    for (int i = *between(2, 4); i > 0; --i) {
      const PieceType type = *rc::gen::element(bishop, bishop, bishop, knight, knight, rook, pawn);
      anywhere(type, *any_color());
    }
  }

  /// Pieces of one kind on shared files and ranks, so that SAN must tell them apart.
  void twins() {
    const PieceType type = *rc::gen::element(queen, queen, knight, rook, bishop);
    for (int i = *between(3, 5); i > 0; --i) put(type, {2 * *between(1, 3), 2 * *between(1, 3)}, hero_);
    scatter(*between(1, 4));
  }

  /// Rights, clocks and the last move; or no past at all.
  void past() {
    if (set_up_.pieces.empty() or one_in(5)) {
      set_up_.castling_rooks = nil;
      return;
    }
    set_up_.castling_rooks =
        filter(FIDE::rooks_that_may_castle({set_up_.pieces, {}}), [&](Piece /*rook*/) { return not one_in(6); });
    set_up_.fullmove_number = *between(80, 120);
    set_up_.halfmove_clock =
        *rc::gen::oneOf(rc::gen::just(0), rc::gen::just(0), between(0, 60), between(90, 100), between(138, 149));
    SetUp after_double_step = set_up_;
    after_double_step.halfmove_clock = 0;
    after_double_step.en_passant = Coordinate{*between(1, 8), set_up_.turn == Color::white ? 6 : 3};
    if (not FIDE::first_flaw(after_double_step)) set_up_ = after_double_step;
  }

  Color hero_ = *any_color();
  SetUp set_up_;
};

}  // namespace

rc::Gen<SetUp> set_up_for(Theme theme) {
  return rc::gen::exec([theme] {
    // Not rc::gen::suchThat, which would compose the position that it accepts a second time.
    for (;;) {
      const SetUp set_up = Composer{}.compose(theme);
      if (FIDE::first_flaw(set_up) == nil) return set_up;
    }
  });
}

}  // namespace chess_spec::properties::detail
