#pragma once

// What one theorem has proved, put to use in a later one: from now on, in this case, a call of that function is
// answered without its body. Each use has to show that the call is one that the theorem covers.

#include <optional>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// BM`has_moved is what its postcondition says.
void use_has_moved();
/// The same, but only for the tails of the unknown history. This is the hypothesis by which that is proved.
void use_has_moved_of_tails();

/// BM`in_check is what its postcondition says. Both sides of a theorem then ask FIDE`checks_on about the same board.
void use_in_check();
/// FIDE`checks_on does not fail, and what holds for any answer of it holds for the right one. Most cases need no more.
void hide_checks();

/// BM`possible_moves is FIDE`legal_moves, which is some set of that piece's moves. Those of `hidden_side` are hidden
/// sets, of which one can ask little but whether they are empty.
void use_possible_moves(std::optional<Color> hidden_side);

/// For one possible move, on a board in scope where the waiting side is not in check: BM`move makes it by the Laws, and
/// gives a board in scope. The result says that of the board. Whatever is remembered from now on holds only there.
Lit use_move(const Board& board, const Move& mov);

}  // namespace chess_spec::detail::proof
