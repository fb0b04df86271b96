#include "chess_spec/properties/detail/mirror.hpp"

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

Piece mirrored(Piece piece) { return {piece.type, {piece.square.x, 9 - piece.square.y}, FIDE::opponent(piece.color)}; }

Move mirrored(const Move& mov) { return {mirrored(mov.from), mirrored(mov.to_)}; }

Game mirrored(const Game& game) {
  History history;
  for (const Move& mov : reverse(game.board.history)) history = cons(mirrored(mov), history);
  return {{mirrored<Piece>(game.board.board_state), history}, FIDE::opponent(game.turn)};
}

}  // namespace chess_spec::properties::detail
