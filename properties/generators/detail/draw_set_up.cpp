#include "chess_spec/properties/generators/detail/draw_set_up.hpp"

#include <rapidcheck.h>

#include <utility>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Composes one position, which may be impossible. The theme is composed for one side, `own_`, whose colour is drawn
/// first. Ranks are counted from that side.
class Composer {
 public:
  SetUp compose(Variant variant, Theme theme) {
    set_up_.variant = variant;
    set_up_.turn = *any_color();
    switch (theme) {
      case Theme::castling: compose_castling(); break;
      case Theme::en_passant: compose_en_passant(); break;
      case Theme::promotion: compose_promotion(); break;
      case Theme::checkmate: compose_king_hunt(); break;
      case Theme::endgame: compose_endgame(); break;
      case Theme::like_pieces: compose_like_pieces(); break;
      case Theme::repetition: compose_rights_to_lose(); break;
      case Theme::uniform: scatter(*between(2, 24)); break;
    }
    for (const Color color : {own_, enemy()}) {
      if (not exists(set_up_.pieces, type_is(PieceType::king) and color_is(color)))
        put_anywhere(PieceType::king, color);
    }
    invent_a_past();
    return set_up_;
  }

 private:
  [[nodiscard]] Color enemy() const { return FIDE::opponent(own_); }

  /// Puts nothing on a square that is taken, and no pawn on the first or last rank.
  void put(PieceType type, Coordinate square, Color color) {
    const Coordinate actual{square.x, own_ == Color::white ? square.y : 9 - square.y};
    if (type == PieceType::pawn and (actual.y == 1 or actual.y == 8)) return;
    add_if_free(set_up_.pieces, {type, actual, color});
  }
  void put_anywhere(PieceType type, Color color) { put(type, *any_coordinate(), color); }
  void put_on_rank(PieceType type, int y, Color color) { put(type, {*between(1, 8), y}, color); }
  void scatter(int count) {
    using enum PieceType;
    for (; count > 0; --count) {
      const PieceType type = *rc::gen::element(pawn, pawn, pawn, knight, bishop, rook, queen);
      put_anywhere(type, *any_color());
    }
  }

  void compose_castling() {
    if (set_up_.variant == Variant::chess960) {
      compose_shuffled_castling();
    } else {
      compose_ordinary_castling();
    }
  }

  /// Each king has a rook on most sides, at any distance, so all four forms of castling come up.
  void compose_shuffled_castling() {
    using enum PieceType;
    if (one_in(5)) {  // only so can a rook shield the king's last square
      put(*rc::gen::element(rook, queen), {1, 1}, enemy());
      put(rook, {2, 1}, own_);
    }
    for (const auto& [y, color] : {std::pair{1, own_}, std::pair{8, enemy()}}) {
      const int king_x = *between(2, 7);
      put(king, {king_x, y}, color);
      if (not one_in(6)) put(rook, {*between(1, king_x - 1), y}, color);
      if (not one_in(6)) put(rook, {*between(king_x + 1, 8), y}, color);
      if (one_in(3)) put_on_rank(*rc::gen::element(rook, knight, bishop), y, color);
    }
    if (one_in(3)) put_on_rank(pawn, 2, enemy());
    scatter(*between(0, 7));
  }

  void compose_ordinary_castling() {
    using enum PieceType;
    for (const auto& [y, color] : {std::pair{1, own_}, std::pair{8, enemy()}}) {
      Coordinate kings_square{5, y};
      if (one_in(8)) kings_square = Coordinate{*between(2, 7), color == own_ ? *between(1, 2) : 8};
      put(king, kings_square, color);
      for (const int x : {1, 8}) {
        if (not one_in(6)) put(rook, {x, y}, color);
      }
    }
    if (one_in(3)) put_on_rank(pawn, 2, enemy());
    scatter(*between(0, 7));
  }

  /// An enemy pawn is about to pass an own pawn, whose king may be near enough to be checked or exposed.
  void compose_en_passant() {
    using enum PieceType;
    const int x = *between(2, 7);
    set_up_.turn = enemy();
    put(pawn, {x, 7}, enemy());
    put(pawn, {x + *rc::gen::element(-1, 1), 5}, own_);
    if (one_in(4)) put(*rc::gen::element(knight, bishop), {x, 6}, enemy());
    if (one_in(3)) {
      const Color color = *any_color();
      put(pawn, {x + *rc::gen::element(-1, 1), 5}, color);
    }
    const int kings_place = *between(1, 3);
    if (kings_place == 1) {  // the double step will check the king
      put(king, {x + *rc::gen::element(-1, 1), 4}, own_);
    } else if (kings_place == 2) {  // the capture would expose the king along its rank
      const int king_x = *rc::gen::element(1, 8);
      put(king, {king_x, 5}, own_);
      put(*rc::gen::element(rook, queen), {9 - king_x, 5}, enemy());
    }
    scatter(*between(0, 6));
  }

  /// A repetition is hardest to judge where a right to castle or to take en passant can be lost meanwhile.
  void compose_rights_to_lose() {
    if (one_in(2)) {
      compose_castling();
    } else {
      compose_en_passant();
    }
  }

  void compose_promotion() {
    using enum PieceType;
    for (int i = *between(1, 3); i > 0; --i) {
      put_on_rank(pawn, *between(6, 7), own_);
      put_on_rank(pawn, *between(2, 3), enemy());
      put_on_rank(*rc::gen::element(rook, knight, bishop), 8, enemy());
    }
  }

  void compose_king_hunt() {
    using enum PieceType;
    const int x = *between(1, 8);
    put(king, {x, 8}, enemy());
    if (one_in(3)) {  // a piece in front of a rook can give double check
      const int y = *rc::gen::element(4, 6);
      put(*rc::gen::element(knight, bishop), {x, y}, own_);
      put(rook, {x, *between(1, 3)}, own_);
    }
    for (int i = *between(1, 4); i > 0; --i) put_anywhere(*rc::gen::element(queen, queen, rook, bishop, knight), own_);
  }

  void compose_endgame() {
    using enum PieceType;
    for (int i = *between(2, 4); i > 0; --i) {
      const PieceType type = *rc::gen::element(bishop, bishop, bishop, knight, knight, rook, pawn);
      put_anywhere(type, *any_color());
    }
  }

  /// Puts pieces of one kind on shared files and ranks, so that SAN must tell them apart.
  void compose_like_pieces() {
    using enum PieceType;
    const PieceType type = *rc::gen::element(queen, queen, knight, rook, bishop);
    for (int i = *between(3, 5); i > 0; --i) put(type, {2 * *between(1, 3), 2 * *between(1, 3)}, own_);
    scatter(*between(1, 4));
  }

  /// Draws the castling rights, the clocks and the last move; or leaves the position with no known past.
  void invent_a_past() {
    if (set_up_.pieces.empty() or one_in(5)) {
      set_up_.castling_rooks = nil;
      return;
    }
    set_up_.castling_rooks = filter(FIDE::Under{set_up_.variant}.rooks_that_may_castle({set_up_.pieces, {}}),
                                    [&](Piece /*rook*/) { return not one_in(6); });
    set_up_.fullmove_number = *between(80, 120);
    // The clock is often just short of the fifty or the seventy-five moves.
    set_up_.halfmove_clock =
        *rc::gen::oneOf(rc::gen::just(0), rc::gen::just(0), between(0, 60), between(90, 100), between(138, 149));
    SetUp after_double_step = set_up_;
    after_double_step.halfmove_clock = 0;
    after_double_step.en_passant = Coordinate{*between(1, 8), set_up_.turn == Color::white ? 6 : 3};
    if (not FIDE::first_flaw(after_double_step)) set_up_ = after_double_step;
  }

  Color own_ = *any_color();
  SetUp set_up_;
};

}  // namespace

rc::Gen<SetUp> set_up_for(Variant variant, Theme theme) {
  return rc::gen::exec([variant, theme] {
    // rc::gen::suchThat would be slower than this loop, since it composes the position that it accepts a second time.
    for (;;) {
      const SetUp set_up = Composer{}.compose(variant, theme);
      if (FIDE::first_flaw(set_up) == nil) return set_up;
    }
  });
}

}  // namespace chess_spec::properties::detail
