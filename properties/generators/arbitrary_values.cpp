#include "chess_spec/properties/generators/arbitrary_values.hpp"

#include <rapidcheck.h>

#include <optional>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {
namespace {

rc::Gen<OptionalCoordinate> any_optional_coordinate() {
  return rc::gen::map(or_nil(any_coordinate()),
                      [](std::optional<Coordinate> square) { return square ? OptionalCoordinate{*square} : nil; });
}

/// A move that SAN::spell writes and SAN::parse reads back.
rc::Gen<SanMove> any_san_move() {
  return rc::gen::exec([]() -> SanMove {
    const auto sign = *or_nil(rc::gen::element('+', '#'));
    if (one_in(10)) return {.type = PieceType::king, .castling_x = *rc::gen::element(3, 7), .sign = sign};
    SanMove san{.type = *any_piece_type(),
                .from_x = *or_nil(between(1, 8)),
                .from_y = *or_nil(between(1, 8)),
                .captures = one_in(2),
                .target = *any_coordinate(),
                .sign = sign};
    if (san.type == PieceType::pawn) san.promotion = *or_nil(rc::gen::distinctFrom(any_piece_type(), PieceType::pawn));
    return san;
  });
}

rc::Gen<Correction> any_correction() { return up_to(Correction::san_writing); }

/// The rules shrink towards Rules::fide().
rc::Gen<Rules> any_rules() {
  return rc::gen::exec([] {
    Rules rules = one_in(4) ? Rules::original() : Rules::fide();
    for (int i = *between(0, 3); i > 0; --i) rules = rules.without(*any_correction());
    return rules;
  });
}

}  // namespace

const ModelGenerators& model_generators() {
  // These stand in the order of ModelGenerators' types.
  static const ModelGenerators all{
      any_piece_type(),
      any_color(),
      any_coordinate(),
      any_optional_coordinate(),
      any_pawn_direction(),
      any_piece(),
      any_obstacle(),
      any_move(),
      rc::gen::map(legal_position(), [](const Game& game) { return game.board.board_state; }),
      rc::gen::map(legal_position(), [](const Game& game) { return game.board.history; }),
      rc::gen::map(legal_position(), [](const Game& game) { return game.board; }),
      rc::gen::map(legal_position(), [](const Game& game) { return game.scoresheet; }),
      legal_position(),
      up_to(Outcome::remis),
      any_winner(),
      up_to(Ending::seventy_five_moves),
      up_to(Claim::fifty_moves),
      up_to(Flaw::en_passant_square),
      valid_set_up(),
      any_san_move(),
      any_correction(),
      any_rules(),
      legal_game()};
  return all;
}

}  // namespace chess_spec::properties::detail
