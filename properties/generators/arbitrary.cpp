#include "chess_spec/properties/generators/arbitrary.hpp"

#include <rapidcheck.h>

#include <optional>
#include <ostream>
#include <vector>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::properties {
namespace {

namespace gen = rc::gen;
using namespace detail;

/// One that SAN::spell writes and SAN::parse reads back.
rc::Gen<SanMove> any_san_move() {
  return gen::exec([]() -> SanMove {
    const auto sign = *or_nil(gen::element('+', '#'));
    if (one_in(10)) return {.type = PieceType::king, .castling_x = *gen::element(3, 7), .sign = sign};
    SanMove san{*any_piece_type(),
                *or_nil(between(1, 8)),
                *or_nil(between(1, 8)),
                one_in(2),
                *any_coordinate(),
                nil,
                nil,
                sign};
    if (san.type == PieceType::pawn) san.promotion = *or_nil(gen::distinctFrom(any_piece_type(), PieceType::pawn));
    return san;
  });
}

/// Shrinks towards fide.
rc::Gen<Rules> any_rules() {
  return gen::exec([] {
    Rules rules = one_in(4) ? Rules::original() : Rules::fide();
    for (int i = *between(0, 3); i > 0; --i) rules = rules.without(*up_to(Correction::san_writing));
    return rules;
  });
}

}  // namespace

const detail::ModelGenerators& detail::model_generators() {
  static const ModelGenerators all{
      any_piece_type(),
      any_color(),
      any_coordinate(),
      gen::map(or_nil(any_coordinate()), [](std::optional<Coordinate> c) { return c ? OptionalCoordinate{*c} : nil; }),
      any_pawn_direction(),
      any_piece(),
      any_obstacle(),
      any_move(),
      gen::map(legal_position(), [](const Game& game) { return game.board.board_state; }),
      gen::map(legal_position(), [](const Game& game) { return game.board.history; }),
      gen::map(legal_position(), [](const Game& game) { return game.board; }),
      gen::map(legal_position(), [](const Game& game) { return game.scoresheet; }),
      legal_position(),
      up_to(Outcome::remis),
      any_winner(),
      up_to(Ending::seventy_five_moves),
      up_to(Claim::fifty_moves),
      up_to(Flaw::en_passant_square),
      valid_set_up(),
      any_san_move(),
      up_to(Correction::san_writing),
      any_rules(),
      legal_game()};
  return all;
}

}  // namespace chess_spec::properties
